import { errorFrom, rowsIn } from "../reading";

const CONFLICT = `${"<".repeat(7)} HEAD`;

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["a conflict marker in a cell", "a.csv", `a\n"x\n${CONFLICT}\n"\n`, {}, [{ a: `x\n${CONFLICT}\n` }]],
  ["a conflict marker in a scalar", "a.yaml", `- a: |\n    ${CONFLICT}\n`, {}, [{ a: `${CONFLICT}\n` }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.yaml", `- n: 1\n${CONFLICT}\n- n: 2`, {}, /^a\.yaml:2: This is the start of a merge conflict/],
  ["a.json", '[\n<<<<<<< HEAD\n{ "a": 1 }]', {}, /^a\.json:2: This is the start of a merge conflict/],
  ["a.jsonl", '{ "a": 1 }\n<<<<<<< HEAD\n', {}, /^a\.jsonl:2: This is the start of a merge conflict/],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toMatch(message);
});
