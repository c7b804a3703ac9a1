import { errorFrom, rowsIn } from "../reading";

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["another extension", "a.txt", "a,b\n1,2", { format: "csv" }, [{ a: "1", b: "2" }]],
  ["JSON with comments", "a.jsonc", '[ // note\n{ "n": 1, }, /* more */ ]', {}, [{ n: 1 }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.txt", "1", { format: "jsn" }, /has no format "jsn"\. Did you mean "json"\?/],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toMatch(message);
});
