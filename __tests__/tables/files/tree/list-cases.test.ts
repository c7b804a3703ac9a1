import { fileWith } from "../../../support/files";
import { errorFrom, rowsIn } from "../reading";

const ab = { fields: ["a", "b"] };
const isComment = (entry: unknown) => typeof entry === "string";
const one = { a: 1, b: 2 };
const two = { a: 3, b: 4 };

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["a list of lists", "a.json", "[[1, 2], [3, 4]]", ab, [one, two]],
  ["lists among mappings", "a.yaml", "- [1, 2]\n- { b: 4, a: 3 }", ab, [one, two]],
  ["items that are lists and mappings", "a.yaml", "- [[1], { a: 2 }]", ab, [{ a: [1], b: { a: 2 } }]],
  ["JSON Lines", "a.jsonl", "[1, 2]\n[3, 4]", ab, [one, two]],
  ["conversions", "a.json", '[["1", "x"]]', { fields: { a: "number", b: "string" } }, [{ a: 1, b: "x" }]],
  ["named cases", "a.yaml", "small: [1, 2]\nlarge: [[3], 4]", ab, [one, { a: [3], b: 4 }]],
  ["named groups", "a.yaml", "some: [[1, 2], [3, 4]]\nmore:\n  deeper: [1, 2]", ab, [one, two, one]],
  ["a suite", "a.yaml", "- { max: 9, tests: [[1, 2]] }", { ...ab, optional: ["max"], rows: "tests" }, [{ ...one, max: 9 }]],
  ["documents", "a.yaml", "[1, 2]\n---\n- [3, 4]\n---\nx: [1, 2]", ab, [one, two, one]],
  ["past comments", "a.json", '{ "g": ["note", [1, 2]], "empty": ["note"] }', { ...ab, ignore: isComment }, [one]],
  ["lines that parseLine splits", "a.txt", "1 2", { fields: { a: "number", b: "number" }, parseLine: (line: string) => line.split(" ") }, [one]],
]).it("reads :what", ({ name, content, options, rows }) => expect(rowsIn(name, content, options)).toStrictEqual(rows));

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.json", "[[1, 2],\n[1]]", ab, 'a.json:2: This case has 1 item, but `fields` names 2: "a", "b". Give it one for each.'],
  ["a.jsonl", "[1, 2]\n[]", ab, "a.jsonl:2: This case has 0 items"],
  ["a.yaml", "x: [1, 2]\ny: [1, 2, 3]", ab, 'a.yaml:2: The entry "y" has 3 items'],
  ["a.yaml", "tests:\n  - [1, 2]\n  - [1]", { ...ab, rows: "tests" }, "a.yaml:3: This case has 1 item"],
  ["a.yaml", "- [1, 2]", {}, "a.yaml:1: This case must be a mapping of fields, but is [1, 2]. To read a list as a case, name its items with `fields`."],
  ["a.yaml", "g:\n  - { a: 1, b: 2 }\n  - note", ab, 'a.yaml:3: This case must be a mapping of fields, but is "note".'],
  ["a.yaml", "- [1, 2]\n- [x, 2]", { fields: { a: "number", b: "number" } }, 'a.yaml:2: The field "a" holds "x", which is no number.'],
  ["a.json", "[[1, 2],\n[1e999, 2]]", ab, "a.json:2: The number 1e999 would become Infinity."],
]).it("throws :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toContain(message);
});

it("names a case by its key, or by one of its items", () => {
  expect(where.file(fileWith("a.yaml", "small: [1, 2]"), ab).toMarkdown()).toContain("| small | 1 | 2 |");
  expect(where.file(fileWith("a.yaml", "- [x, 2]"), { ...ab, name: "a" }).toMarkdown()).toContain("| x | x | 2 |");
});
