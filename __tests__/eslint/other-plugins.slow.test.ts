import type { Linter } from "eslint";
import behaves from "../../src/eslint";
import { eslint, reportsOn, requireTool, requireWithEslint } from "./linting";

const core = requireWithEslint("@eslint/js").configs.recommended;
const jestRules = requireWithEslint("eslint-plugin-jest").configs["flat/recommended"];
const typeScript = requireTool("typescript-eslint").configs.recommended;
const others = [core, ...typeScript, jestRules];
const ours = behaves.configs.recommended;

const test = "it('a', () => expect(1).toBe(1));";

describe("right code", () => {
  const codes = [
    "where([{ n: 1 }]).it(({ n }) => { expect(n).toBe(1); });",
    "import { cases } from './cases'; cases.it('a', ({ n }) => expect(n).toBe(1));",
    "where([{ n: expect.not.stringContaining('a') }]); itIsExpected.toEqual(expect.not.arrayContaining([1]));",
    "defineMatcher('toBeA', () => ({ assert(a) { expect(a).toBe(1); } }));",
    "specDsl({ expectations: { isOne(n) { expect(n).toBe(1); } } });",
    "import { aroundEach } from 'jest-behaves'; aroundEach(async (run) => { await run(); expect(1).toBe(1); });",
    "itBehavesLike('a', function (store) { expect(store).toBeDefined(); });",
    `sharedExamples('a', () => { ${test} }); sharedExamples('b', () => { ${test} }); ${test}`,
    `${test} where([{}]).describe(() => { ${test.replace("'a'", "`a`")} });`,
    `export const group = sharedExamples('a', () => {}), user = given('user', () => 1); ${test}`,
    `const table = where([{}]); export { table }; export default customize(() => {}); ${test}`,
    `export interface Store { size: number } export const SIZE = 1; sharedExamples('a', () => { ${test} });`,
    `export {}; given('a', () => 1); ${test}`,
    "import { aggregateFailures } from 'jest-behaves'; it('a', () => aggregateFailures((soft) => soft(1).toBe(1)));",
    "import { skip } from 'jest-behaves'; it('a', () => { skip('it has no clock'); });",
    "where([{ title: 'a' }]).describe((row) => { it(row.title, () => expect(1).toBe(1)); });",
    `import type { MatchersOf } from "jest-behaves";
     declare module "jest-behaves" { interface CustomMatchers extends MatchersOf<object> {} }
     declare global { namespace jest { interface Matchers<R> extends MatchersOf<R> {} } }`,
  ];

  it.each(codes)("gets no report: %s", (code) => {
    expect(reportsOn(code, [...others, ours], "a.test.ts")).toEqual([]);
    expect(reportsOn(code, [ours, ...others], "a.test.ts")).toEqual([]);
    expect(reportsOn(code, [core, ...typeScript, ours], "a.test.ts")).toEqual([]);
  });

  it("gets none in CommonJS, or in a script that has a name of ours", () => {
    const code = `const subject = 1; module.exports = { group: sharedExamples("a", () => subject) }; ${test}`;
    const script: Linter.Config = { languageOptions: { sourceType: "script", globals: { module: "readonly" } } };
    expect(reportsOn(code, [core, jestRules, ours, script])).toEqual([]);
  });
});

describe("plain code beside the library's", () => {
  const plain = `
    export const helper = 1;
    expect(1).toBe(1);
    describe("a", () => { expect(1).toBe(1); ${test} ${test} });
    afterEach(() => expect(1).toBe(1));
    it.only(helper, () => {});
    export interface Empty extends Error {}
    export namespace jest {}
    expect(1).toBe(1); // eslint-disable-line jest/no-standalone-expect`;

  it.each(["", `sharedExamples("a", () => { ${test} });`])("keeps every report, after `%s`", (above) => {
    const before = new eslint.Linter().verify(plain, others, "a.test.ts");
    expect(new Set(before.map(({ ruleId }) => ruleId)).size).toBeGreaterThanOrEqual(8);
    expect(
      new eslint.Linter()
        .verify(above + plain, [...others, ours], "a.test.ts")
        .map((it) => ({ ...it, suggestions: 0, fix: 0 })),
    ).toEqual(before.map((it) => ({ ...it, suggestions: 0, fix: 0 })));
  });

  it("keeps other plugins' fixes", () => {
    const { output } = new eslint.Linter().verifyAndFix("xit('a', f); given('a', f);", [jestRules, ours], "a.js");
    expect(output).toBe("it.skip('a', f); given('a', f);");
  });

  it("keeps the report of code that does not parse", () => {
    expect(reportsOn("given(", [jestRules, ours])).toEqual(["1 Parsing error: Unexpected token"]);
  });
});

it("reports a slip in a group once", () => {
  const code = `sharedExamples("a", () => {\nexpect(1).toBe(1);\n${test} ${test}\n});`;
  expect(reportsOn(code, [jestRules, ours])).toEqual([
    "2 jest-behaves/no-standalone-expect",
    "3 jest-behaves/no-identical-title",
  ]);
});

it("removes nothing with `no-false-alarms` off", () => {
  const off: Linter.Config = { rules: { "jest-behaves/no-false-alarms": "off" } };
  const code = "where([{}]).it(() => expect(1).toBe(1));";
  expect(reportsOn(code, [jestRules, ours])).toEqual([]);
  expect(reportsOn(code, [jestRules, ours, off])).toEqual(["1 jest/no-standalone-expect"]);
});

it("leaves other kinds of file to their own processors, and lints the code in them", () => {
  const processor = {
    preprocess: (text: string) => [{ text, filename: "0.js" }],
    postprocess: (all: []) => all.flat(),
  };
  const config = [{ files: ["**/*.md"], processor }, ours];
  expect(reportsOn("itBehavesLike.only('a');", config, "docs/a.md")).toEqual(["1 jest-behaves/no-focused-tests"]);
});

it.each(["a.js", "deep/in/a.test.cjs", ".hidden/a.mjs"])("applies to %s", (file) => {
  expect(reportsOn("itBehavesLike.only('a');", [ours], file)).toEqual(["1 jest-behaves/no-focused-tests"]);
});

it("follows TypeScript's `import = require`", () => {
  const code = 'import b = require("jest-behaves"); b.itBehavesLike.only("a");';
  expect(reportsOn(code, [typeScript[0], ours], "a.js")).toEqual(["1 jest-behaves/no-focused-tests"]);
});
