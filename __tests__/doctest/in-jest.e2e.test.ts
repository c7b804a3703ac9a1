import { framedLines } from "../support/messages";
import { Project, TYPESCRIPT } from "../support/project";
import type { Run } from "../support/report";

const calling = (code: string) => `const { doctest } = require("jest-behaves");\n${code}`;
const fence = (...lines: string[]) => ["```ts", ...lines, "```", ""].join("\n");

describe("under CommonJS", () => {
  const project = new Project(
    {
      "src/money.ts": `
        interface Unused {
          lines: "that the source map has to account for";
        }
        export let calls = 0;
        /**
         * @example
         * half(8) // => 4
         * calls // => 1
         * half(1) // throws RangeError: odd
         * @example <caption>it's wrong</caption>
         * const n: number = 2;
         * half(n) // => 2
         * @example
         * [2, 3].map((n) => {
         *   return half(n);
         * });
         */
        export function half(n: number) {
          calls++;
          if (n % 2) throw new RangeError("odd");
          return n / 2;
        }`,
      "test/money.test.js": calling(`beforeEach(() => expect.hasAssertions());\ndoctest("../src/money.ts");`),
      "src/main.js": `
        /** @example
         * triple(rate) // => 6
         * shadowed // => "scope"
         * const own = 1; own // => 1 */
        module.exports = Object.assign(function triple(n) { return 3 * n; }, { shadowed: "export", own: 0 });`,
      "helpers/declare.js": calling(`doctest("../src/main.js", { scope: { rate: 2, shadowed: "scope" } });`),
      "scope.test.js": `require("./helpers/declare");`,
      "src/clock.js": `exports.now = () => "real";`,
      "docs/imports.md": fence(
        'import path, { sep } from "node:path";',
        'import * as money from "@app/money";',
        'import { Unused } from "./types-only";',
        'import { now } from "../src/clock";',
        "[path.sep, money.half(2), now() as Unused] // => [sep, 1, 'mocked']",
        '(await import("../src/clock")).now() // => require("../src/clock").now()',
        "import.meta.filename // => path.join(__dirname, 'imports.md')",
        "[[] instanceof realm.Array, jest.isMockFunction(jest.fn()), typeof document] // => [true, true, 'object']",
      ),
      "imports.test.js": `/** @jest-environment jsdom */\n${calling(`
        jest.mock("fs");
        jest.mock("./src/clock", () => ({ now: () => "mocked" }));
        jest.useFakeTimers();
        doctest("docs/imports.md", { scope: { realm: { Array } } });`)}`,
      "docs/saved.md": `\ufeff# Saved\n${fence("1 // => 1", "// => 2")}${fence("`a", "b` // => 'a\\nb'")}`.replaceAll(
        "\n",
        "\r\n",
      ),
      "src/saved.js": "\ufeff/**\r\n * @example\r\n * 1 // => 1\r\n * 1 // => 2\r\n */\r\n",
      "saved.test.js": calling(`doctest("docs/saved.md"); doctest("src/saved.js");`),
      "docs/stuck.md": fence("1 // => 1", "await new Promise(() => {});") + fence('import "./absent";', "1 // => 1"),
      "stuck.test.js": calling(`jest.setTimeout(300); doctest("docs/stuck.md");`),
      "src/broken.js": `/** @example 1 // => 1 */\nthrow new Error("cannot load");`,
      "broken.test.js": calling(`doctest("src/broken.js");`),
      "docs/none.md": fence("f();"),
      "none.test.js": calling(`doctest("docs/none.md");`),
    },
    { ...TYPESCRIPT, moduleNameMapper: { "^@app/(.*)": "<rootDir>/src/$1" }, collectCoverageFrom: ["src/money.ts"] },
  );
  let run: Run;
  beforeAll(() => {
    run = project.run(["-i", "--coverage", "--coverageReporters=json-summary", "--testLocationInResults"]);
  });

  it("makes a test of each block, with live exports in scope", () => {
    expect(run.tests.filter(({ title }) => title.startsWith("src/money.ts"))).toMatchObject([
      { title: "src/money.ts > half", status: "passed", line: 3 },
      { title: "src/money.ts > half: it's wrong", status: "failed" },
      { title: "src/money.ts > half #2", status: "failed" },
    ]);
  });

  it("frames the false claim, or the example's line that threw", () => {
    const { printed } = run.file("money.test.js");
    expect([...new Set(framedLines(printed))]).toEqual(["12 | * half(n) // => 2", "15 | *   return half(n);"]);
    expect(printed).toContain("half (src/money.ts:20:");
    expect(printed).not.toMatch(/example:|jest-behaves\/build/);
  });

  it("says where the example is and how to run it alone", () => {
    const failure = run.failureOf("src/money.ts > half: it's wrong");
    expect(failure).toContain(
      "Expected: 2\nReceived: 1\n\nExample at src/money.ts:10\nRerun: npx jest test/money.test.js",
    );
    const { failed, passed } = project.rerun(failure);
    expect([failed, passed]).toEqual([["src/money.ts > half: it's wrong"], []]);
  });

  it("counts for coverage", () => {
    expect(project.coverage()).toEqual({ lines: 100, branches: 100 });
  });

  it("starts a path at the calling file, and layers the scope", () => {
    expect(run.passed).toContain("src/main.js > example");
  });

  it("imports through Jest and runs in the test's realm, under jsdom with fs mocked", () => {
    expect(run.file("imports.test.js")).toEqual({ status: "passed", printed: "" });
  });

  it("reads files with a byte-order mark and CRLF", () => {
    expect(framedLines(run.file("saved.test.js").printed)).toEqual(["4 | // => 2", "4 | * 1 // => 2"]);
    expect(run.passed).toContain("docs/saved.md > Saved #2");
  });

  it("frames the statement that timed out, and an import that is missing", () => {
    const { printed } = run.file("stuck.test.js");
    expect(framedLines(printed)).toEqual(["3 | await new Promise(() => {});", '6 | import "./absent";']);
    expect(printed).toContain("Cannot find module './absent' from 'docs/stuck.md'");
  });

  it("fails an example whose file cannot be loaded", () => {
    expect(run.failureOf("src/broken.js > example")).toContain("cannot load");
  });

  it("fails a file with no examples at the call", () => {
    const { printed } = run.file("none.test.js");
    expect(printed).toContain("doctest found no examples to run in docs/none.md. Add a js or ts fence with");
    expect(framedLines(printed)).toEqual(['2 | doctest("docs/none.md");']);
  });
});

describe("under native ESM, without injected globals", () => {
  let run: Run;
  beforeAll(() => {
    const files = {
      "count.mjs": `
        /**
         * @example
         * import { now } from "./clock.mjs";
         * import same, * as all from "./count.mjs";
         * import { sep } from "node:path";
         * import { kind } from "dual";
         * import old from "./old.cjs";
         * next() // => 1
         * [count, all.count, same, now(), sep, kind, old] // => [1, 1, next, "mocked", "/", "esm", { a: 1 }]
         * expect((await import("./count.mjs")).count).toBe(1);
         * @example
         * count // => -1
         * @example
         * import "./absent.mjs";
         */
        export default function next() { return ++count; }
        export let count = await 0;`,
      "clock.mjs": `export const now = () => "real";`,
      "old.cjs": "exports.a = 1;",
      "../../node_modules/dual/package.json": '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
      "../../node_modules/dual/a.mjs": 'export const kind = "esm";',
      "../../node_modules/dual/a.cjs": 'exports.kind = "cjs";',
      "a.test.mjs": `
        import { jest } from "@jest/globals";
        import { doctest } from "jest-behaves";
        jest.unstable_mockModule("./clock.mjs", () => ({ now: () => "mocked" }));
        doctest("./count.mjs");`,
      "b.test.js": calling(`doctest("./b.mjs");`),
      "b.mjs": "/** @example b // => 1 */\nexport const b = 1;",
    };
    const settings = { injectGlobals: false, setupFiles: [], testRegex: "\\.test\\.m?js$" };
    run = new Project(files, settings).run(["-i"], { NODE_OPTIONS: "--experimental-vm-modules" });
  });

  it("imports the file and its modules as the test file would", () => {
    expect(run.passed).toContain("count.mjs > next");
  });

  it("frames the comment's line", () => {
    expect(framedLines(run.file("a.test.mjs").printed)).toEqual([
      "12 | * count // => -1",
      '14 | * import "./absent.mjs";',
    ]);
  });

  it("imports an ES module for a CommonJS test file", () => {
    expect(run.file("b.test.js")).toEqual({ status: "passed", printed: "" });
  });
});
