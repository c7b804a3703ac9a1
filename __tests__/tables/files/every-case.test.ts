import { fileWith } from "../../support/files";
import { messageFrom } from "../../support/messages";
import { refusalOf, rowsIn } from "./reading";

const CONFLICT = `${"<".repeat(7)} HEAD`;
const SHIFT_JIS = Buffer.from("6e616d650a93fa967b8cea0a", "hex");
const n = { fields: ["n"] };
const number = { fields: { n: "number" } };
const isComment = (entry: unknown) => typeof entry === "string";
const isOff = (entry: object) => "off" in entry;
const pair = (line: string) => (/^#|^$/.test(line) ? null : { a: line.split(" ")[0], b: line.split(" ")[1] });

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["a row of quoted spaces", "a.csv", 'a,b\n"  ",""\n"",""\n', {}, [{ a: "  ", b: "" }]],
  ["a space for a converter", "a.csv", 'a,b\n" ",x\n', { fields: { a: (cell: string) => cell.length } }, [{ a: 1 }]],
  ["quotes as text", "a.tsv", 'a\tb\n"\t1\nx\t2\n"\t3\n', { quotes: false }, [{ a: '"', b: "1" }, { a: "x", b: "2" }, { a: '"', b: "3" }]],
  ["lines in a cell", "a.tsv", 'a\tb\n"\t1\n"\t3\n', { quotes: true }, [{ a: "\t1\n", b: "3" }]],
  ["a named code page", "a.csv", SHIFT_JIS, { encoding: "shift_jis" }, [{ name: "日本語" }]],
  ["a byte-order mark over a code page", "a.csv", "\ufeffa\né", { encoding: "shift_jis" }, [{ a: "é" }]],
  ["a conflict marker in a cell", "a.csv", `a\n"x\n${CONFLICT}\n"\n`, {}, [{ a: `x\n${CONFLICT}\n` }]],
  ["a conflict marker in a scalar", "a.yaml", `- a: |\n    ${CONFLICT}\n`, {}, [{ a: `${CONFLICT}\n` }]],
  ["a date", "a.yaml", "- a: !!timestamp 2001-02-03\n  b: 2001-02-03", {}, [{ a: new Date("2001-02-03"), b: "2001-02-03" }]],
  ["bytes", "a.yaml", "- a: !!binary AQI=", {}, [{ a: Uint8Array.of(1, 2) }]],
  ["lists under names", "a.json", '{ "valid": [{ "n": 1 }], "invalid": [{ "n": 2 }, { "n": 3 }] }', {}, [{ n: 1 }, { n: 2 }, { n: 3 }]],
  ["documents", "a.yaml", "---\nn: 1\n---\n- n: 2\n- n: 3\n---\n# none\n", n, [{ n: 1 }, { n: 2 }, { n: 3 }]],
  ["a file that is one case", "a.json", '{ "n": 1, "note": "x" }', n, [{ n: 1 }]],
  ["optional fields", "a.yaml", "- { n: 1, e: x, other: 1 }\n- n: 2", { ...n, optional: ["e"] }, [{ n: 1, e: "x" }, { n: 2 }]],
  ["optional conversions", "a.csv", "n,m\n1,\n2,3\n", { ...number, optional: { m: "number" } }, [{ n: 1 }, { n: 2, m: 3 }]],
  ["a list with comments", "a.json", '["note", { "n": 1 }]', { ignore: isComment }, [{ n: 1 }]],
  ["past a repeated key in an ignored entry", "a.json", '[{ "off": true, "a": [{ "k": [1e999], "k": 2 }] }, { "n": 1 }]', { ignore: isOff }, [{ n: 1 }]],
  ["a $schema key", "a.json", '{ "$schema": "x", "one": { "n": 1 } }', { ignore: (_: unknown, key: unknown) => key === "$schema" }, [{ n: 1 }]],
  ["a sheet without its total", "a.csv", "k,n\nx,1\nTotal,one\n", { ...number, ignore: ({ k }: { k: string }) => k === "Total" }, [{ n: 1 }]],
  ["another extension", "a.txt", "a,b\n1,2", { format: "csv" }, [{ a: "1", b: "2" }]],
  ["JSON with comments", "a.jsonc", '[ // note\n{ "n": 1, }, /* more */ ]', {}, [{ n: 1 }]],
  ["lines of the user's format", "a.txt", "# note\n1 2\r\n\n3 4\n", { parseLine: pair }, [{ a: "1", b: "2" }, { a: "3", b: "4" }]],
  ["rounded integers", "a.json", '[{ "n": 9007199254740993 }]', { bigints: false }, [{ n: 2 ** 53 }]],
  ["a large number that keeps the digits it states", "a.json", '[{ "n": 6.022e23 }]', {}, [{ n: 6.022e23 }]],
  ["an inexact number that no field asks for", "a.json", '[{ "n": 1, "m": 1e999 }]', n, [{ n: 1 }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.tsv", 'a\tb\n"\t1\nx\t2\n"\t3\n', {}, /^a\.tsv:2: A quote here joins several lines.*quotes: false/],
  ["a.tsv", 'a\tb\n"x\t1,2\ny"\t3,4\n', {}, /^a\.tsv:2: A quote here joins several lines/],
  ["a.csv", "n\n1\n12345678901234567.89\n", number, /^a\.csv:3: .*12345678901234567\.89/],
  ["a.csv", "n\n1e-999\n", number, /^a\.csv:2: .*1e-999/],
  ["a.json", '[{ "n": 1 },\n{ "n": [1e999] }]', {}, /^a\.json:2: .*1e999/],
  ["a.jsonl", '{ "n": 1 }\n{ "n": 12345678901234567.89 }', {}, /^a\.jsonl:2: .*12345678901234567\.89/],
  ["a.yaml", "- n: 1\n- n: 1e-999", {}, /^a\.yaml:2: .*1e-999/],
  ["a.csv", SHIFT_JIS, {}, /^a\.csv:2: .*name its code page with `encoding`/],
  ["a.csv", Buffer.from("a\n\xff\xff", "latin1"), { encoding: "shift_jis" }, /^a\.csv:2: This line is not in "shift_jis"/],
  ["a.yaml", `- n: 1\n${CONFLICT}\n- n: 2`, {}, /^a\.yaml:2: This is the start of a merge conflict/],
  ["a.yaml", "n: 1\n---\nm: 2", n, /^a\.yaml:3: This case lacks the field "n"/],
  ["a.json", '{ "some": [{ "n": 1 }],\n"none": [] }', {}, /^a\.json:2: The entry "none" is empty/],
  ["a.json", '[{ "n": 1 },\n"note"]', {}, /^a\.json:2: .*`ignore`/],
  ["a.json", '[{ "off": true },\n{ "n": { "k": 1, "k": 2 } }]', { ignore: isOff }, /^a\.json:2: The key "k" is repeated/],
  ["a.json", '{ "a": { "n": 1 }, "b": { "n": 1 },\n"a": { "off": true } }', { ignore: isOff }, /^a\.json:2: The key "a" is repeated/],
  ["a.json", '["note"]', { ignore: isComment }, /^a\.json:1: .*(no cases|`ignore`)/],
  ["a.json", '[{ "n": 1 }]', { ignore: async () => false }, /^a\.json:1: `ignore` returned a promise/],
  ["a.json", '[{ "n": 1 }]', { ignore: () => JSON.parse("") as boolean }, /^a\.json:1: `ignore` failed on this entry/],
  ["a.yaml", "- { n: 1, error: x }", { ...n, optional: ["eror"] }, /"eror"/],
  ["a.txt", "1\n2", { parseLine: (line: string) => (line === "1" ? { line } : undefined) }, /^a\.txt:2: `parseLine` gave undefined/],
  ["a.txt", "1\n{", { parseLine: (line: string) => ({ n: JSON.parse(line) as number }) }, /^a\.txt:2: `parseLine` refused this line/],
  ["a.txt", "1", { parseLine: pair, format: "csv" }, /so `format` would do nothing/],
  ["a.txt", "1", { format: "jsn" }, /has no format "jsn"\. Did you mean "json"\?/],
  ["a.csv", "a\n1", { encoding: "klingon" }, /"klingon"/],
  ["a.csv", "a\n1", { quotes: "no" }, /`quotes`, but got "no"/],
  ["a.csv", "a\n1", { optinal: [] }, /has no option "optinal"\. Did you mean "optional"\?/],
]).it("refuses: :message", ({ name, content, options, message }) => {
  expect(refusalOf(name, content, options)).toMatch(message);
});

it("reads a cell of full lines as version 0.1 pinned it, with a warning", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  expect(rowsIn("a.tsv", 'a\tb\n"x\ty\nz"\t1\n')).toEqual([{ a: "x\ty\nz", b: "1" }]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/a\.tsv:2: A quote here joins.*quotes: true/)]]);
  warn.mockRestore();
});

it("refuses too many rows under `rows` in YAML before it parses them", () => {
  const content = `tests:\n${"  - a: 1\n".repeat(1_000_001)}  - [`;
  expect(refusalOf("a.yaml", content, { rows: "tests" })).toMatch(/^The table in a\.yaml would have 1,000,00\d rows/);
});

it("refuses a spec row whose claim `fields` left out", () => {
  const file = fileWith("a.yaml", "- { input: [1], output: 1, outputType: string }");
  const spec = where.file(file, { fields: ["input", "output"] });
  expect(messageFrom(() => expect(Math.abs).toFollowSpec(spec))).toContain(
    "claims outputType, but `fields` leaves that out, so it would not be checked.",
  );
});

it("marks skipped and failing rows in Markdown", () => {
  expect(where([{ n: 1 }, { n: 2, $skip: true }, { n: 3, $failing: true }]).toMarkdown()).toBe(
    "| n | mark |\n| --- | --- |\n| 1 |  |\n| 2 | skipped |\n| 3 | failing, as expected |\n",
  );
});
