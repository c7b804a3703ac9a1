import { errorFrom, rowsIn } from "../reading";

const fields = { item: "string", price: "number", taxed: "boolean" };
const CLEAN = "item,price,taxed\nCafé €,1.5,true\n007,2,false\n";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

where({
  "a clean file": { content: CLEAN },
  "no last line break": { content: CLEAN.trimEnd() },
  "a byte-order mark and CRLF": { content: `\ufeff${CLEAN.replaceAll("\n", "\r\n")}` },
  "carriage returns alone": { content: CLEAN.replaceAll("\n", "\r") },
  "UTF-16 with tabs": { content: utf16(`\ufeff${CLEAN.replaceAll(",", "\t")}`) },
  "big-endian UTF-16 without a mark": { content: utf16(CLEAN).swap16() },
  "Windows-1252": { content: Buffer.from(CLEAN.replace("€", "\x80"), "latin1") },
  "semicolons and decimal commas": { content: "item;price;taxed\nCafé €;1,5;TRUE\n007;2;False\n" },
  "tabs and decimal commas": { content: "item\tprice\ttaxed\nCafé €\t1,5\ttrue\n007\t2\tfalse\n" },
  "spaces after all commas but those before a quote": {
    content: 'item, price, taxed\nCafé €,"1.5", true\n007, 2, false\n',
  },
  "a sep= line": { content: `sep=|\r\n${CLEAN.replaceAll(",", "|")}` },
  "every cell quoted": { content: CLEAN.replace(/[^,\n]+/g, '"$&"') },
  "cells lined up with spaces": { content: "item,   price, taxed\nCafé €, 1.5,   true\n007,    2,     false\n" },
  "a title, loose headers, blank rows and empty columns": {
    content: "Price list,,,\n,,,\n Item , PRICE ,Taxed,\nCafé €,1.5,true,\n,,,\n\n007,2,false,\n",
  },
  "other columns, in another order": { content: "taxed,note,price,item\ntrue,x,1.5,Café €\nfalse,,2,007\n" },
  "Ctrl-Z at the end": { content: `${CLEAN}\x1a` },
}).it("reads the same rows from", ({ content }) => {
  expect(rowsIn("a.csv", content, { fields })).toStrictEqual([
    { item: "Café €", price: 1.5, taxed: true },
    { item: "007", price: 2, taxed: false },
  ]);
});

// prettier-ignore
where(["what", "content", "options", "rows"], [
  ["cells as text", "a,b,c\n007,1.10,\n", {}, [{ a: "007", b: "1.10", c: "" }]],
  ["a list of fields as text", "A,b\n007,x\n", { fields: ["a"] }, [{ a: "007" }]],
  ["spaces in a cell", "a,b\n x , y\n", {}, [{ a: " x ", b: " y" }]],
  ["lined-up cells without their padding", 'a, b,  c\n1, x,  "y,z"\n2,"p q", r\n3, s,', {}, [{ a: "1", b: "x", c: "y,z" }, { a: "2", b: "p q", c: "r" }, { a: "3", b: "s", c: "" }]],
  ["a space that only some cells have", "a, b\n1, x\n2,y\n", {}, [{ a: "1", b: " x" }, { a: "2", b: "y" }]],
  ["a space that only the header lacks", 'a,"b"\n1, x\n', {}, [{ a: "1", b: " x" }]],
  ["any delimiter that sep= states", "sep=:\na:b\n1,2:3\n", {}, [{ a: "1,2", b: "3" }]],
  ["a quoted sep= line", '"sep=:",,\ra:b\r1:2\r', {}, [{ a: "1", b: "2" }]],
  ["sep= as a cell", "a\nsep=:\n", {}, [{ a: "sep=:" }]],
  ["the one delimiter that splits every row alike", "a,b;c\n1;2\n3,4;5\n", {}, [{ "a,b": "1", c: "2" }, { "a,b": "3,4", c: "5" }]],
  ["a lone column with its own name in a cell", "a\na\n \n", {}, [{ a: "a" }]],
  ["rows that all end in a delimiter", "a,b\n1,2,\n3,4,\n", {}, [{ a: "1", b: "2" }, { a: "3", b: "4" }]],
  ["an empty column in the middle", "a,,b\n1,,2\n", {}, [{ a: "1", b: "2" }]],
  ["fields that differ only in case", "N,n\n1,2\n", { fields: ["n", "N"] }, [{ n: "2", N: "1" }]],
  ["numbers that cannot be thousands", "n;m\n1234,567;x\n0,123;x\n -1,2345 ;x\n1,5e3;x\n2;x\n", { fields: { n: "number" } }, [{ n: 1234.567 }, { n: 0.123 }, { n: -1.2345 }, { n: 1500 }, { n: 2 }]],
  ["long numbers that are exact", "n\n9007199254740992\n0.12345678901234567\nInfinity\n", { fields: { n: "number" } }, [{ n: 2 ** 53 }, { n: Number("0.12345678901234567") }, { n: Infinity }]],
  ["quoted line breaks as they are", 'a,b\r\n"1\r\n2","3\n4"\r\n', {}, [{ a: "1\r\n2", b: "3\n4" }]],
  ["a quote inside a bare cell", 'a,b\n5" nail,x\n', {}, [{ a: '5" nail', b: "x" }]],
  ["one column", 'a\nx\n\n""\n', {}, [{ a: "x" }, { a: "" }]],
  ["semicolons without fields", "a;b\n1,5;2\n", {}, [{ a: "1,5", b: "2" }]],
  ["empty cells", "s,n,b,j,f,k\n,,,,,1\n", { fields: { s: "string", n: "number", b: "boolean", j: "json", f: Number } }, [{ s: "", n: undefined, b: undefined, j: undefined, f: undefined }]],
  ["JSON and functions", 'j,f\n"[1,{""a"":2}]",9007199254740993\n', { fields: { j: "json", f: BigInt } }, [{ j: [1, { a: 2 }], f: 9007199254740993n }]],
  ["every spelling of a number", "n\n-1e3\n+.5\n 2 \n\u22124\n-Infinity\n", { fields: { n: "number" } }, [{ n: -1000 }, { n: 0.5 }, { n: 2 }, { n: -4 }, { n: -Infinity }]],
  ["three decimals that the column explains", "n;m\n1,234;1.234\n0,5;0.5\n", { fields: { n: "number", m: "number" } }, [{ n: 1.234, m: 1.234 }, { n: 0.5, m: 0.5 }]],
  ["three decimals between tabs", "n\tm\n1.234\tx\n", { fields: { n: "number", m: "string" } }, [{ n: 1.234, m: "x" }]],
  ["marks as no data", "a,$Skip,$name\n1,TRUE,one\n2,,\n", { fields: ["a"] }, [{ a: "1" }, { a: "2" }]],
]).it("reads :what", ({ content, options, rows }) => expect(rowsIn("a.csv", content, options)).toStrictEqual(rows));

it("reads TSV, whose cells may hold commas, and __proto__ as a column", () => {
  const [row] = rowsIn("a.TSV", "a,b\t__proto__\n1,2\tx\n");
  expect(Object.entries(row ?? {})).toEqual([
    ["a,b", "1,2"],
    ["__proto__", "x"],
  ]);
});

const number = { fields: { n: "number" } };

// prettier-ignore
where(["content", "options", "message"], [
  ['n\n1\n"1,234"\n', number, 'a.csv:3: The column "n" holds "1,234", which is ambiguous: the comma may mark decimals or thousands.'],
  ["n;m\n1,234;x\n", number, 'a.csv:2: The column "n" holds "1,234", which is ambiguous: "," may mark decimals or thousands. Write 1,2340 or 1234.'],
  ["n\tm\n1,234\tx\n", number, 'a.csv:2: The column "n" holds "1,234", which is ambiguous'],
  ["n;m\n1,5;x\n1.234;x\n", number, 'a.csv:3: The column "n" holds "1.234", which is ambiguous'],
  ["n;m\n1,5;x\n2.5;x\n1,234;x\n", number, 'a.csv:4: The column "n" holds "1,234", which is ambiguous'],
  ['é,n\n"two\nlines",1\n\né,12 kg\n', number, 'a.csv:5: The column "n" holds "12 kg", which is no number.'],
  ["n;m\n2;x\n-123.456 ;x\n", number, 'a.csv:3: The column "n" holds "-123.456 ", which is ambiguous'],
  ["n\n-9007199254740993\n", number, 'holds "-9007199254740993", which has more digits'],
  ["n\nNaNa\n", number, 'holds "NaNa", which is no number.'],
  ["n\n1 Infinity\n", number, 'holds "1 Infinity", which is no number.'],
  ["a,b\n1,2,\n3,4\n", {}, "a.csv:2: This row has 3 cells, but the header has 2 columns."],
  ["a,b\n1,2\n a , b \n", {}, "a.csv:3: This row repeats the header. Remove it."],
  ["n\n0x10\n", number, 'a.csv:2: The column "n" holds "0x10", which is no number.'],
  ["n\n9007199254740993\n", number, "which has more digits than a number keeps."],
  ["n\n1e999\n", number, "which has more digits than a number keeps."],
  ["n\nyes\n", { fields: { n: "boolean" } }, 'a.csv:2: The column "n" holds "yes", which is no boolean.'],
  ["n\n{a}\n", { fields: { n: "json" } }, 'a.csv:2: The column "n" holds "{a}", which does not read as JSON.'],
  ["n\nx\n", { fields: { n: Number } }, "which its conversion turned into NaN."],
  ["n\nx\n", { fields: { n: (text: string) => new Date(text) } }, "which its conversion turned into Invalid Date."],
  ["n\nx\n", { fields: { n: BigInt } }, "which its conversion refused: Cannot convert x to a BigInt"],
  ["n\nx\n", { fields: { n: async () => 1 } }, "which became a promise"],
  ["a,b\n1,2\n3\n", {}, "a.csv:3: This row has 1 cell, but the header has 2 columns. Give it one for each"],
  ["a,b\n1,2\n3,4,5\n", {}, 'a.csv:3: This row has 3 cells, but the header has 2 columns. Put a cell that holds "," in quotes.'],
  ["n,m\n1,5,x\n", number, "a.csv:2: This row has 3 cells, but the header has 2 columns."],
  ["a,,b\n1,x,2\n", {}, 'a.csv:2: Column 2 holds "x", but has no name in the header.'],
  ["a,b\n1,2\na,b\n", {}, "a.csv:3: This row repeats the header."],
  ["a,b, a\n1,2,3\n", {}, 'a.csv:1: The header has the column "a" twice.'],
  ["n,N\n1,2\n", number, 'a.csv:1: The header has the column "n" twice.'],
  ["Title\nprise,b\n1,2\n", { fields: ["price", "b"] }, 'a.csv:2: The header lacks the column "price". Is "prise" meant to be it?'],
  ["Title\na,b\n1,2\n", {}, "a.csv:1: This row has one cell, but \",\" splits those below it, so it may be a title."],
  ["a,b;c\n1,2;3\n", {}, 'a.csv:1: Both "," and ";" may separate the columns.'],
  ['a,b\n1,2\n"3,4\n5,6\n', {}, "a.csv:3: A quote in this row is not closed"],
  ['a,b\n"1"x,2\n', {}, "a.csv:2: A cell in this row has text outside its quotes."],
  ["a,$skp\n1,true\n", { fields: ["a"] }, '(a.csv:1) has the field "$skp", which is no mark.'],
  ["a,$skip\n1,\n2,x\n", {}, '(a.csv:3) has "x" as its $skip.'],
  ["a,b\n,\n", {}, "a.csv:1: The file has no cases, so nothing would be tested."],
  ["a\n1\n", { rows: "tests" }, "a.csv is a flat table, with no groups."],
  ["a\n1\n", { name: "title" }, 'a.csv:1: The header lacks the column "title".'],
]).it("refuses: :message", ({ content, options, message }) => {
  expect(errorFrom("a.csv", content, options)).toContain(message);
});
