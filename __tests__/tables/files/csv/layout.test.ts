import { errorFrom, rowsIn } from "../reading";

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["a blank mark as none", "a.csv", "a,$name\n1, \n", {}, [{ a: "1" }]],
  ["spaces as no number", "a.csv", "a,n\nx, \n", { fields: { a: "string", n: "number" } }, [{ a: "x", n: undefined }]],
  ["spaces at the start of the header", "a.csv", "\n  \n a\n1\n  ", {}, [{ a: "1" }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.csv", "a;b\n1;2\n3\n", {}, /^a\.csv:3: This row has 1 cell, but the header has 2 columns/],
  ["a.csv", "a,b\n1,2,3\n4,5\n", {}, /^a\.csv:2: This row has 3 cells.* Put a cell that holds "," in quotes/],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toMatch(message);
});
