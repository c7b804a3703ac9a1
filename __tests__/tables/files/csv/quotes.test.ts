import { errorFrom, rowsIn } from "../reading";

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["a row of quoted spaces", "a.csv", 'a,b\n"  ",""\n"",""\n', {}, [{ a: "  ", b: "" }]],
  ["a space for a converter", "a.csv", 'a,b\n" ",x\n', { fields: { a: (cell: string) => cell.length } }, [{ a: 1 }]],
  ["quotes as text", "a.tsv", 'a\tb\n"\t1\nx\t2\n"\t3\n', { quotes: false }, [{ a: '"', b: "1" }, { a: "x", b: "2" }, { a: '"', b: "3" }]],
  ["lines in a cell", "a.tsv", 'a\tb\n"\t1\n"\t3\n', { quotes: true }, [{ a: "\t1\n", b: "3" }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.tsv", 'a\tb\n"\t1\nx\t2\n"\t3\n', {}, /^a\.tsv:2: A quote here joins several lines.*quotes: false/],
  ["a.tsv", 'a\tb\n"x\t1,2\ny"\t3,4\n', {}, /^a\.tsv:2: A quote here joins several lines/],
  ["a.csv", "a\n1", { quotes: "no" }, /`quotes`, but got "no"/],
  ["a.tsv", 'a\tb\nfirst\t0\n"\t1\n"\t2\nlast\t3\n', {}, /^a\.tsv:3: A quote here joins several lines/],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toMatch(message);
});

it("reads a cell of full lines as version 0.1 pinned it, with a warning", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  expect(rowsIn("a.tsv", 'a\tb\n"x\ty\nz"\t1\n')).toEqual([{ a: "x\ty\nz", b: "1" }]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/a\.tsv:2: A quote here joins.*quotes: true/)]]);
  warn.mockRestore();
});
