import { errorFrom, rowsIn } from "../reading";

const n = { fields: ["n"] };
const number = { fields: { n: "number" } };

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["optional fields", "a.yaml", "- { n: 1, e: x, other: 1 }\n- n: 2", { ...n, optional: ["e"] }, [{ n: 1, e: "x" }, { n: 2 }]],
  ["optional conversions", "a.csv", "n,m\n1,\n2,3\n", { ...number, optional: { m: "number" } }, [{ n: 1 }, { n: 2, m: 3 }]],
  ["optional conversions beside all other keys", "a.yaml", '- { a: x, n: "1" }', { optional: { n: "number" } }, [{ a: "x", n: 1 }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.yaml", "- { n: 1, error: x }", { ...n, optional: ["eror"] }, /"eror"/],
  ["a.csv", "a\n1", { optinal: [] }, /has no option "optinal"\. Did you mean "optional"\?/],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toMatch(message);
});
