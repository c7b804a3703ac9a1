import { framedLines } from "../../../support/messages";
import { Project } from "../../../support/project";

const minified = JSON.stringify(Array.from({ length: 5000 }, (_, n) => ({ n, text: "some padding" })));
const project = new Project({
  "sheet.test.js": `
    where.file("sheet.csv").it(":item", ({ weight }) => expect(weight).toMatch(/^[12]$/));
    where.file("bare.csv").it("bare", () => {});`,
  "sheet.csv": "item,size,weight\nunits,cm,kg\nbolt,1,1\nnut,1,3\nTotal,,42\n",
  "bare.csv": "1,2\n3,4\n",
  "long.test.js": 'where.file("long.json").it("n :n", ({ n }) => expect(n).not.toBe(4000));',
  "long.json": minified,
  "shapes.test.js": `
    where.file("lists.yaml").it(":n", ({ n }) => expect(n).toBe(1));
    where.file("own.txt", { parseLine: (line) => (line[0] === "#" ? null : { line }) }).it(":line", () => expect(1).toBe(2));`,
  "lists.yaml": "valid:\n  - n: 1\ninvalid:\n  - n: 2\n",
  "own.txt": "# a note\nfirst\n",
  "pin.test.js": `
    it("pins", () => require("jest-behaves").pinCases(__dirname + "/pinned.csv", async () => [{ sum: "=1+1" }, { sum: "-2" }]));`,
});
const run = project.run();

it("says where a failed row looks like a total or a row of units, and only there", () => {
  const hint = (title: string) => /This row looks like (.*?)\. .*`ignore`/.exec(run.failureOf(title))?.[1];
  expect(["units", "nut", "Total"].map(hint)).toEqual(["a row of units", undefined, "a total"]);
});

it("warns of a header of numbers", () => {
  expect(run.output).toContain("bare.csv:1\nThis row holds only numbers, but is read as the header");
  expect(run.passed).toContain("bare (1)");
});

it("shows a bounded piece of a very long line", () => {
  const { printed } = run.file("long.test.js");
  expect(printed).toContain('{"n":4000,"text":"some padding"}');
  expect(printed.length).toBeLessThan(3000);
});

it("keeps the groups and the lines of the added shapes", () => {
  expect(run.passed).toContain("valid > 1");
  expect(run.failureOf("invalid > 2")).toContain("Case 2 of lists.yaml:4");
  expect([...new Set(framedLines(run.file("shapes.test.js").printed))]).toEqual(["4 | - n: 2", "2 | first"]);
});

it("pins a formula exactly, with a warning that names its cell", () => {
  expect(project.read("pinned.csv")).toMatch(/^sum\r?\n=1\+1\r?\n-2\r?\n$/);
  expect(run.output).toMatch(/pin the cases to a JSON file.*\n *pinned\.csv:2 has "=1\+1" under "sum"\n(?! *pinned)/);
});
