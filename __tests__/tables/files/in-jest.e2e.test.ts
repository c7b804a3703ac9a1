import { framedLines } from "../../support/messages";
import { Project } from "../../support/project";
import type { Run } from "../../support/report";

const FAILS_AT_TWO = "({ n }) => expect(Number(n)).not.toBe(2)";

describe("cases from files", () => {
  const project = new Project({
    "cases/a.yaml": `
      1.10: { n: 1 }
      group:
        inner:
          first: { n: 1 }
          second:
            n: 2
        after: { n: 1, $name: renamed }
      skipped:
        $skip: true
        one: { n: 2 }
      known:
        $failing: true
        bug: { n: 2 }`,
    "cases/a.json": '[\n  { "n": 1 },\n  {\n    "n": 2\n  }\n]',
    "cases/a.jsonl": '{ "n": 1 }\n\n{ "n": 2 }\n',
    "cases/a.csv": Buffer.from('\ufeffCases\r\n\r\nTitle;n;$SKIP\r\n"é\r\né";1;\r\n;;\r\ntwo;2;\r\nskipped;2;True\r\n'),
    "cases/suite.yaml": `
      - description: named
        tests:
          - { description: one, n: 1 }
      - n: 2
        tests:
          - description: inherits`,
    "cases/load.js": "module.exports = (name, options) => where.file(name, options);",
    "spec/a.test.js": `
      const load = require("../cases/load");
      describe("yaml", () => { where.file("../cases/a.yaml").it(${FAILS_AT_TWO}); });
      describe("json", () => { load("a.json").it(${FAILS_AT_TWO}); });
      describe("jsonl", () => { load("a.jsonl").it(${FAILS_AT_TWO}); });
      describe("csv", () => { load("a.csv", { fields: ["n"], name: "title" }).it(${FAILS_AT_TWO}); });
      describe("suite", () => { load("suite.yaml", { rows: "tests", name: "description" }).it(${FAILS_AT_TWO}); });`,
    "copies.yaml": "- &same { list: [1] }\n- *same",
    "samples/one.txt": "1",
    "copies.test.js": `
      /** @jest-environment jsdom */
      jest.mock("fs");
      jest.mock("node:fs");
      const [table, list, name] = [where.file("copies.yaml"), given("list", () => []), given("name", () => "outer")];
      const change = (row) => {
        expect(row).toStrictEqual({ list: [1] });
        expect(list()).toBe(row.list);
        row.list.push(2);
      };
      table.it("once", change);
      table.it("again", change);
      sharedExamples("a changer", (row) => {
        for (const title of ["first", "second"]) it(title, () => expect(list().push(2)).toBe(2));
      });
      table.itBehavesLike("a changer");
      where.folder("samples").it(({ text }) => expect([name(), text()]).toEqual(["outer", "1"]));`,
    "bad.csv": "n\n1\nx\n",
    "bad.test.js": 'where.file("bad.csv", { fields: { n: "number" } }).it(() => {});',
  });
  let run: Run;

  beforeAll(() => {
    run = project.run(["-i"]);
  });

  it("have titles from their names, and describes from their groups", () => {
    expect(
      run.tests
        .filter(({ title }) => /^(yaml|json|csv|suite) /.test(title))
        .map(({ title, status }) => `${title}: ${status}`),
    ).toEqual([
      "yaml > 1.10: passed",
      "yaml > group > inner > first: passed",
      "yaml > group > inner > second: failed",
      "yaml > group > renamed: passed",
      "yaml > skipped > one: pending",
      "yaml > known > bug: passed",
      "json > n: 1: passed",
      "json > n: 2: failed",
      "csv > é\\r\\né: passed",
      "csv > two: failed",
      "csv > skipped: pending",
      "suite > named > one: passed",
      "suite > inherits: failed",
    ]);
  });

  it("fail at the data file's own line", () => {
    const { printed } = run.file("a.test.js");
    expect(printed.match(/Case \d+ of \S+/g)).toEqual([
      "Case 3 of cases/a.yaml:5",
      "Case 2 of cases/a.json:3",
      "Case 2 of cases/a.jsonl:3",
      "Case 2 of cases/a.csv:7",
      "Case 2 of cases/suite.yaml:6",
    ]);
    expect(framedLines(printed)).toEqual([
      "5 | second:",
      "3 | {",
      '3 | { "n": 2 }',
      "7 | two;2;",
      "6 | - description: inherits",
    ]);
  });

  it("can be run alone", () => {
    const title = "yaml > group > inner > second";
    expect(project.rerun(run.failureOf(title))).toMatchObject({ failed: [title], passed: [] });
  });

  it("are copied for each test, also under jsdom with fs mocked", () => {
    expect(run.file("copies.test.js")).toEqual({ status: "passed", printed: "" });
  });

  it("show a bad cell as the code frame", () => {
    expect(framedLines(run.file("bad.test.js").printed)).toEqual(["3 | x"]);
  });
});

it("infers a row's type from its fields", () => {
  const source = `
    import { where } from "jest-behaves";
    const fields = { sku: "string", price: "number", taxed: "boolean", tags: "json" } as const;
    where.file("a.csv", { fields: { ...fields, day: (text) => new Date(text.trim()) } }).it((row) => {
      const typed: { sku: string; price: number; taxed: boolean; day: Date } = row;
      // @ts-expect-error -- JSON is unknown
      row.tags.length;
      // @ts-expect-error -- no such column
      row.prise;
    });
    // @ts-expect-error -- no such column
    where.file("a.yaml", { fields: ["a"] }).it(({ b }) => b);
    // @ts-expect-error -- no such conversion
    where.file("a.csv", { fields: { a: "int" } });
    where.file<{ a: number }>("a.yaml", { fields: ["a"] }).it(({ a }) => a.toFixed());
    // @ts-expect-error -- a field that the type lacks
    where.file<{ a: number }>("a.yaml", { fields: ["b"] });
    where.folder("samples").it(({ name, text }) => name.concat(text()));`;
  expect(new Project({ "a.ts": source }).typeErrors()).toBe("");
});
