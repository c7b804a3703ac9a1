import { errorFrom, rowsIn } from "../reading";

const SHIFT_JIS = Buffer.from("6e616d650a93fa967b8cea0a", "hex");

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["a named code page", "a.csv", SHIFT_JIS, { encoding: "shift_jis" }, [{ name: "日本語" }]],
  ["a byte-order mark over a code page", "a.csv", "\ufeffa\né", { encoding: "shift_jis" }, [{ a: "é" }]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.csv", SHIFT_JIS, {}, /^a\.csv:2: .*name its code page with `encoding`/],
  ["a.csv", Buffer.from("a\n\xff\xff", "latin1"), { encoding: "shift_jis" }, /^a\.csv:2: This line is not in "shift_jis"/],
  ["a.csv", "a\n1", { encoding: "klingon" }, /"klingon"/],
  ["a.csv", "a\n1", { encoding: "windows-125" }, /Did you mean "windows-125\d"\?/],
  ["a.csv", Buffer.from("\x81\n1", "latin1"), {}, /^a\.csv:1: The file is neither all UTF-8/],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toMatch(message);
});

where({
  "a mark inside UTF-16": { cell: "a\ufeffb", encoding: "utf16le" },
  "a run of accents in Windows-1252": { cell: "ééé à côté", encoding: "latin1" },
  "what starts a conflict, inside a line": { cell: `a ${"<".repeat(7)} b`, encoding: "utf8" },
}).it("keeps", ({ cell, encoding }) => {
  expect(rowsIn("a.csv", Buffer.from(`text\n${cell}\n`, encoding))).toEqual([{ text: cell }]);
});
