import { errorFrom, rowsIn } from "./reading";

const pair = (line: string) => (/^#|^$/.test(line) ? null : { a: line.split(" ")[0], b: line.split(" ")[1] });

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["lines of the user's format", "a.txt", "# note\n1 2\r\n\n3 4\n", { parseLine: pair }, [{ a: "1", b: "2" }, { a: "3", b: "4" }]],
  ["markup in the user's own format", "a.txt", "<html>", { parseLine: (line: string) => ({ line }) }, [{ line: "<html>" }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.txt", "1\n2", { parseLine: (line: string) => (line === "1" ? { line } : undefined) }, /^a\.txt:2: `parseLine` gave undefined/],
  ["a.txt", "1\n{", { parseLine: (line: string) => ({ n: JSON.parse(line) as number }) }, /^a\.txt:2: `parseLine` refused this line/],
  ["a.txt", "1", { parseLine: pair, format: "csv" }, /so `format` would do nothing/],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toMatch(message);
});
