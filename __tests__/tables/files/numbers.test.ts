import { errorFrom, rowsIn } from "./reading";

const n = { fields: ["n"] };
const number = { fields: { n: "number" } };

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["rounded integers", "a.json", '[{ "n": 9007199254740993 }]', { bigints: false }, [{ n: 2 ** 53 }]],
  ["a large number that keeps the digits it states", "a.json", '[{ "n": 6.022e23 }]', {}, [{ n: 6.022e23 }]],
  ["an inexact number that no field asks for", "a.json", '[{ "n": 1, "m": 1e999 }]', n, [{ n: 1 }]],
  ["a bigint as a rounded number", "a.json", '[{ "n": 10000000000000001 }]', { fields: { n: Number } }, [{ n: 1e16 }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.csv", "n\n1\n12345678901234567.89\n", number, /^a\.csv:3: .*12345678901234567\.89/],
  ["a.csv", "n\n1e-999\n", number, /^a\.csv:2: .*1e-999/],
  ["a.json", '[{ "n": 1 },\n{ "n": [1e999] }]', {}, /^a\.json:2: .*1e999/],
  ["a.jsonl", '{ "n": 1 }\n{ "n": 12345678901234567.89 }', {}, /^a\.jsonl:2: .*12345678901234567\.89/],
  ["a.yaml", "- n: 1\n- n: 1e-999", {}, /^a\.yaml:2: .*1e-999/],
  ["a.json", '[{ "n": 10000000000000001 }]', { fields: { n: "number" } }, /^a\.json:1: .*(digits|would become)/],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toMatch(message);
});
