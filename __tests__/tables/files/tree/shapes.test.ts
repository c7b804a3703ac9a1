import { errorFrom, rowsIn } from "../reading";

const n = { fields: ["n"] };

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["lists under names", "a.json", '{ "valid": [{ "n": 1 }], "invalid": [{ "n": 2 }, { "n": 3 }] }', {}, [{ n: 1 }, { n: 2 }, { n: 3 }]],
  ["documents", "a.yaml", "---\nn: 1\n---\n- n: 2\n- n: 3\n---\n# none\n", n, [{ n: 1 }, { n: 2 }, { n: 3 }]],
  ["a file that is one case", "a.json", '{ "n": 1, "note": "x" }', n, [{ n: 1 }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.yaml", "n: 1\n---\nm: 2", n, /^a\.yaml:3: This case lacks the field "n"/],
  ["a.json", '{ "some": [{ "n": 1 }],\n"none": [] }', {}, /^a\.json:2: The entry "none" is empty/],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toMatch(message);
});
