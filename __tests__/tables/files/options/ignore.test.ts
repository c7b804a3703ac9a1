import { errorFrom, rowsIn } from "../reading";

const number = { fields: { n: "number" } };
const isComment = (entry: unknown) => typeof entry === "string";
const isOff = (entry: object) => "off" in entry;
const hasLargeN = ({ deep }: { deep: { n: unknown }[] }) => deep[0]?.n === Infinity;

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["a list with comments", "a.json", '["note", { "n": 1 }]', { ignore: isComment }, [{ n: 1 }]],
  ["past a repeated key in an ignored entry", "a.json", '[{ "off": true, "a": [{ "k": [1e999], "k": 2 }] }, { "n": 1 }]', { ignore: isOff }, [{ n: 1 }]],
  ["a $schema key", "a.json", '{ "$schema": "x", "one": { "n": 1 } }', { ignore: (_: unknown, key: unknown) => key === "$schema" }, [{ n: 1 }]],
  ["a sheet without its total", "a.csv", "k,n\nx,1\nTotal,one\n", { ...number, ignore: ({ k }: { k: string }) => k === "Total" }, [{ n: 1 }]],
  ["what ignore sees as the parser gives it", "a.json", '[{ "deep": [{ "n": 1e999 }] }, { "deep": [] }]', { ignore: hasLargeN }, [{ deep: [] }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.json", '[{ "n": 1 },\n"note"]', {}, /^a\.json:2: .*`ignore`/],
  ["a.json", '[{ "off": true },\n{ "n": { "k": 1, "k": 2 } }]', { ignore: isOff }, /^a\.json:2: The key "k" is repeated/],
  ["a.json", '{ "a": { "n": 1 }, "b": { "n": 1 },\n"a": { "off": true } }', { ignore: isOff }, /^a\.json:2: The key "a" is repeated/],
  ["a.json", '["note"]', { ignore: isComment }, /^a\.json:1: .*(no cases|`ignore`)/],
  ["a.json", '[{ "n": 1 }]', { ignore: async () => false }, /^a\.json:1: `ignore` returned a promise/],
  ["a.json", '[{ "n": 1 }]', { ignore: () => JSON.parse("") as boolean }, /^a\.json:1: `ignore` failed on this entry/],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toMatch(message);
});
