import fs from "node:fs";
import path from "node:path";
import { framedLines } from "../support/messages";
import { Project, TYPESCRIPT } from "../support/project";
import type { Run } from "../support/report";

describe("a failing row in a TypeScript file", () => {
  // Each failing row there holds the number of the line that its trail must give.
  const source = fs.readFileSync(path.join(__dirname, "fixtures/rows.txt"), "utf8");
  let run: Run;

  beforeAll(() => {
    const files = { "a.test.ts": source, "imported.ts": "export const imported = [{ n: 38 }];" };
    run = new Project(files, TYPESCRIPT).run(["--testLocationInResults"]);
  });

  it("gives its own line if it is a literal, and otherwise that of the where", () => {
    const lines = run.failed.map((title) =>
      /Case \d+ of a\.test\.ts:(\d+) {2}\{ n: (\d+)/.exec(run.failureOf(title))?.slice(1),
    );
    const wanted = [7, 11, 15, 14, 20, 27, 23, 34, 35, 36, 38, 39, 40, 43, 46, 52];
    expect(lines).toEqual(wanted.map((line) => [String(line), String(line)]));
  });

  it("keeps the failed assertion as its code frame", () => {
    expect(new Set(framedLines(run.output))).toEqual(
      new Set(["4 | const fail = ({ n }: Case): void => expect(n).toBe(0);"]),
    );
  });

  it("is located in the test file", () => {
    expect(run.tests[1]).toMatchObject({ title: "lists 7", line: 8 });
  });
});

describe("the trail of a row", () => {
  const files = {
    "a.test.js": `
      sharedExamples("a word", ({ text }) => { it("is short", () => expect(text).toHaveLength(1)); });
      const other = given("other", () => 1);
      where([
        { text: "it's $(a) \\"b\\" (c)+\\n\`d\`", other },
        { text: "IT'S $(A) \\"B\\" (C)+\\n\`D\`", other: "x".repeat(999) },
      ]).describe(":text", () => {
        where([{ text: "ab" }]).itBehavesLike("a word");
      });
      describe("hooks", () => {
        beforeEach(() => { throw new Error("no set-up"); });
        where([{ n: 1 }]).it("row", () => {});
      });
      where([{ n: 1 }]).it("hangs", () => new Promise(() => {}), 10);`,
    "ragged.test.js": `
      where(["a", "b"], [
        [1, 2],
        [3],
      ]).it(() => {});`,
    "async.test.js": "where([{ n: 1 }]).describe(async () => { it('t', () => {}); });",
    "parses.test.js": `
      const parser = Object.getPrototypeOf(require("node:module")).createRequire(require.resolve("jest-behaves"))("@babel/parser");
      const parse = jest.spyOn(parser, "parse");
      const parses = () => parse.mock.calls.filter(([source]) => source.includes("this very file")).length;
      where([{ n: 1 }]).it("passes", () => {});
      it("parses nothing while rows pass", () => expect(parses()).toBe(0));
      where([{ n: 1 }, { n: 2 }]).it("one table fails", ({ n }) => expect(n).toBe(0));
      where([{ n: 3 }]).it("another fails", ({ n }) => expect(n).toBe(0));
      it("parses once", () => expect(parses()).toBe(1));`,
  };
  const project = new Project(files);
  const nested = `it's $(a) "b" (c)+\\n\`d\` > behaves like a word (text: "ab") > is short`;
  let run: Run;

  beforeAll(() => {
    run = project.run(["-i"]);
  });

  it("has every row and inclusion, innermost first", () => {
    expect(run.failureOf(nested)).toContain(
      [
        'Shared group "a word" included at a.test.js:7',
        'Case 1 of a.test.js:7  { text: "ab" }',
        'Case 1 of a.test.js:4  { text: "it\'s $(a) \\"b\\" (c)+\\n`d`", other: other }',
        "Rerun: ",
      ].join("\n"),
    );
  });

  it("cuts a long cell", () => {
    expect(run.output).toContain(`other: "${"x".repeat(120)}…" }`);
  });

  it("reruns that row alone, whatever it holds", () => {
    expect(project.rerun(run.failureOf(nested))).toMatchObject({ failed: [nested], passed: [] });
  });

  it("follows a failed hook and a timeout", () => {
    expect(run.failureOf("hooks > row (1)")).toContain("no set-up\n\nCase 1 of a.test.js:11  { n: 1 }");
    expect(run.failureOf("hangs (1)")).toMatch(/Exceeded timeout[^]*Case 1 of a\.test\.js:13 /);
  });

  it("costs one parse of the file, at its first failure", () => {
    expect(run.passed).toEqual(expect.arrayContaining(["parses nothing while rows pass", "parses once"]));
  });

  it("is also the code frame of a bad row", () => {
    expect(framedLines(run.file("ragged.test.js").printed)).toEqual(["3 | [3],"]);
  });

  it("refuses an async describe", () => {
    expect(run.file("async.test.js").printed).toContain("The function of table.describe returned a promise");
  });
});
