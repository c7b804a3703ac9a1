import { errorFrom, rowsIn } from "../reading";

const nested = (inner: string) => "[".repeat(110) + inner + "]".repeat(110);
// The anchor's deepest member is not its last.
const deepAlias = `- a: &deep [${nested("1")}, 2]\n  b: ${nested("*deep")}`;

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["a date", "a.yaml", "- a: !!timestamp 2001-02-03\n  b: 2001-02-03", {}, [{ a: new Date("2001-02-03"), b: "2001-02-03" }]],
  ["bytes", "a.yaml", "- a: !!binary AQI=", {}, [{ a: Uint8Array.of(1, 2) }]],
  ["an alias of a scalar", "a.yaml", "- { a: &x 1, b: 2, c: *x }", {}, [{ a: 1, b: 2, c: 1 }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.yaml", deepAlias, {}, /^a\.yaml:2: .*levels/],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toMatch(message);
});
