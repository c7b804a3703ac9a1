import { refusalOf, rowsIn } from "./reading";

const hasLargeN = ({ deep }: { deep: { n: unknown }[] }) => deep[0]?.n === Infinity;
const nested = (inner: string) => "[".repeat(110) + inner + "]".repeat(110);
// The anchor's deepest member is not its last.
const deepAlias = `- a: &deep [${nested("1")}, 2]\n  b: ${nested("*deep")}`;

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["a bigint as a rounded number", "a.json", '[{ "n": 10000000000000001 }]', { fields: { n: Number } }, [{ n: 1e16 }]],
  ["optional conversions beside all other keys", "a.yaml", '- { a: x, n: "1" }', { optional: { n: "number" } }, [{ a: "x", n: 1 }]],
  ["markup in the user's own format", "a.txt", "<html>", { parseLine: (line: string) => ({ line }) }, [{ line: "<html>" }]],
  ["an alias of a scalar", "a.yaml", "- { a: &x 1, b: 2, c: *x }", {}, [{ a: 1, b: 2, c: 1 }]],
  ["what ignore sees as the parser gives it", "a.json", '[{ "deep": [{ "n": 1e999 }] }, { "deep": [] }]', { ignore: hasLargeN }, [{ deep: [] }]],
  ["a blank mark as none", "a.csv", "a,$name\n1, \n", {}, [{ a: "1" }]],
  ["spaces as no number", "a.csv", "a,n\nx, \n", { fields: { a: "string", n: "number" } }, [{ a: "x", n: undefined }]],
  ["spaces at the start of the header", "a.csv", "\n  \n a\n1\n  ", {}, [{ a: "1" }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.tsv", 'a\tb\nfirst\t0\n"\t1\n"\t2\nlast\t3\n', {}, /^a\.tsv:3: A quote here joins several lines/],
  ["a.json", '[{ "n": 10000000000000001 }]', { fields: { n: "number" } }, /^a\.json:1: .*(digits|would become)/],
  ["a.csv", "a\n1", { encoding: "windows-125" }, /Did you mean "windows-125\d"\?/],
  ["a.csv", Buffer.from("\x81\n1", "latin1"), {}, /^a\.csv:1: The file is neither all UTF-8/],
  ["a.csv", "a;b\n1;2\n3\n", {}, /^a\.csv:3: This row has 1 cell, but the header has 2 columns/],
  ["a.csv", "a,b\n1,2,3\n4,5\n", {}, /^a\.csv:2: This row has 3 cells.* Put a cell that holds "," in quotes/],
  ["a.json", '[\n<<<<<<< HEAD\n{ "a": 1 }]', {}, /^a\.json:2: This is the start of a merge conflict/],
  ["a.jsonl", '{ "a": 1 }\n<<<<<<< HEAD\n', {}, /^a\.jsonl:2: This is the start of a merge conflict/],
  ["a.yaml", deepAlias, {}, /^a\.yaml:2: .*levels/],
]).it("refuses: :message", ({ name, content, options, message }) => {
  expect(refusalOf(name, content, options)).toMatch(message);
});
