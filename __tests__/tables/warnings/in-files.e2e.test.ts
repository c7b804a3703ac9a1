import { warningsOf } from "../../failures/warning-cases";
import { Project } from "../../support/project";
import type { Run } from "../../support/report";

const prices = '{ fields: ["sku", "price"] }';
const ab = '{ fields: ["a", "b"] }';
const ABOVE = "This row has a cell in every column, but is above the header in line";
const NESTED = "seems to hold a case inside another case. `fields` leaves it out, so it never runs.";

// prettier-ignore
const slips = where(["file", "content", "options", "line", "problem"], [
  ["above.csv", "Prices,\ntea,3\nsku,price\njam,4\n", prices, 2, `${ABOVE} 3`],
  ["words.csv", "tea;dear\nsku;price\njam;cheap\n", prices, 1, `${ABOVE} 2`],
  ["numbers.csv", "1,2\n3,4\n", "{}", 1, "This row holds only numbers, but is read as the header"],
  ["nested.yaml", "- a: 1\n  b: 2\n  more:\n    - a: 3\n      b: 4\n- { a: 5, b: 6 }", ab, 3, `"more" ${NESTED}`],
  ["nested.json", '[{ "n": 1,\n"next": { "n": 2 } }]', '{ fields: ["n"] }', 2, `"next" ${NESTED}`],
  ["suite.yaml", "tests:\n  one:\n    a: 1\n    b: 2\n    two: { a: 3, b: 4 }", '{ fields: ["a", "b"], rows: "tests" }', 5, `"two" ${NESTED}`],
  ["colour.yaml", "- a: white\n  b: #fff # bright\n", ab, 2, 'YAML reads #fff as a comment, so the value here is null.\nPut it in quotes: "#fff".'],
  ["items.yaml", "- a:\n    - 'x' # one\n    -\n    - #000\n", "{}", 4, "YAML reads #000 as a comment"],
  ["inherited.yaml", '"$ref": #/a/b\r\ntests:\r\n  - a: 1\r\n', '{ rows: "tests" }', 1, "YAML reads #/a/b as a comment"],
  ["cut.yaml", "- a: 1px solid #fff\n", "{}", 1, 'YAML reads #fff as a comment, so the value here is only "1px solid".'],
  ["colon.yaml", "- a: 1\n  b: {x:1, y: 2}\n", ab, 2, 'YAML reads "x:1" as one key, with no value.\nPut a space after the colon: x: 1'],
  ["key.yaml", "- { n: 1, error: odd }\n- { n: 3, eror: odd }\n", "{}", 2, 'Row 2 has the key "eror" but not "error"'],
]);

// prettier-ignore
const right = where(["file", "content", "options"], [
  ["title.csv", "Price list,\nExported,by Ann\nsku,price\njam,4\n", prices],
  ["remark.csv", "# tea, or jam\nsku,price\njam,cheap\n", prices],
  ["one-column.csv", "Price list\nsku\njam\n", '{ fields: ["sku"] }'],
  ["author.yaml", "- { name: a, author: { name: Ann, age: 3 } }", '{ fields: ["name"] }'],
  ["regular.yaml", "- { a: 1, b: 2, was: { a: 0, b: 0 } }\n- { a: 3, b: 4, was: { a: 0, b: 1 } }", ab],
  ["defaults.yaml", "example: { a: 0, b: 0 }\ntests:\n  - { a: 1, b: 2 }", '{ fields: ["a", "b"], rows: "tests" }'],
  ["comments.yaml", "- a: # none\n  b: #nested\n    c: x #1\n  d: #TODO\n  e: #not known yet\n  f: two words #bad\n  g: |\n    h: #fff\n  i: '#fff'\n  j: [k:1, 12:30]", "{}"],
  ["left-out.yaml", "- a: 1\n  b: 2\n  note: #fff\n  more:\n    - 1\n    - #000\n- off: true\n  a: #fff", '{ fields: ["a", "b"], ignore: (entry) => entry.off }'],
]);

let run: Run;

beforeAll(() => {
  const rows = [...slips.rows, ...right.rows];
  const calls = rows.map(({ file, options }) => `where.file("${file}", ${options}).it("${file}", () => {});`);
  run = new Project({
    ...Object.fromEntries(rows.map(({ file, content }) => [file, content])),
    "a.test.js": calls.join("\n"),
    "strict.yaml": "- a: 1\n- a: #fff",
    "strict.test.js":
      'require("jest-behaves").configure({ warnings: "error" });\nwhere.file("strict.yaml").it(() => {});',
  }).run(["-i"]);
});

const warningsAbout = (file: string) => warningsOf(run).filter((each) => each.includes(`: ${file}:`));

slips.it("warns of the slip in :file", ({ file, line, problem }) => {
  expect(warningsAbout(file)).toEqual([expect.stringContaining(`${file}:${line}\n${problem}`)]);
});

right.it("does not warn of :file", ({ file }) => {
  expect(run.passed.some((title) => title.startsWith(file))).toBe(true);
  expect(warningsAbout(file)).toEqual([]);
});

it('fails a file only under "error"', () => {
  expect(run.file("a.test.js").status).toBe("passed");
  expect(run.file("strict.test.js")).toEqual({
    status: "failed",
    printed: expect.stringContaining("warning: strict.yaml:2"),
  });
});
