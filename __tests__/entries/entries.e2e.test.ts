import { Project } from "../support/project";

const expectToPass = (project: Project) => expect(project.run(["-i"])).toMatchObject({ exitCode: 0, failed: [] });
const LOADED =
  "const loaded = () => [...globalThis[Symbol.for('jest-behaves@0.3 state')].get('bundles')?.keys() ?? []].map((key) => /(\\w+)\\.js /.exec(key)[1]);";

describe.each(["setupFiles", "setupFilesAfterEnv"])("the setup entry under %s", (option) => {
  const under = (files: Record<string, string>, entries = ["jest-behaves/setup"]) =>
    new Project(files, { setupFiles: [], [option]: entries });

  it("loads the library at its first use, whichever that is", () => {
    const uses = {
      global: "expect(typeof given.eager).toBe('function')",
      matcher: "expect(() => expect([2, 1]).toBeCorrectlySorted()).toThrow('2 at index 0 comes before 1')",
      negated: "expect([2, 1]).not.toBeCorrectlySorted()",
      to: "expect(1).to(expect.any(Number))",
      nested: "expect(expect.toContainExactly([1]).describe()).toBe('contain exactly [1]')",
      inverse: "expect([[1], 'a']).not.toEqual([expect.not.toContainExactly([2]), expect.not.toContainExactly([2])])",
      value:
        "expect(require('jest-behaves').matchers.beCorrectlySorted({ strict: true }).describe()).toContain('without ties')",
    };
    const files = Object.entries(uses).map(([name, use]) => [
      `${name}.test.js`,
      `${LOADED} it("t", () => { expect(loaded()).toEqual([]); ${use}; expect(loaded()).toContain("engine"); });`,
    ]);
    expectToPass(under(Object.fromEntries(files)));
  });

  it("notices a missing await at a first use, also in a concurrent test", () => {
    const forgets = "{ expect(async () => 1).toFollowSpec([{ input: [], output: 1 }]); }";
    const files = {
      "a.test.js": `it("serial", () => ${forgets});`,
      "b.test.js": `it.concurrent("concurrent", async () => ${forgets}); it.concurrent("other", async () => {});`,
    };
    const run = under(files).run(["-i"]);
    expect(run.passed).toEqual(["other"]);
    for (const title of ["serial", "concurrent"]) expect(run.failureOf(title)).toContain("An `await` is missing");
  });

  it.each([
    ["before", ["./mine.js", "jest-behaves/setup"]],
    ["after", ["jest-behaves/setup", "./mine.js"]],
  ])("yields to the user's globals and matchers, defined %s it", (_, entries) => {
    const files = {
      "mine.js": `
        globalThis.subject = "mine";
        const { defineMatcher, sharedExamples } = require("jest-behaves");
        defineMatcher("toBeCorrectlySorted", () => ({ match: (value) => value === "mine" }));
        sharedExamples("from a setup file", () => { it("t", () => expect(subject).toBeCorrectlySorted()); });`,
      "a.test.js": `
        expect.extend({ toFollowSpec: () => ({ pass: true }) });
        require("jest-behaves/matchers");
        itBehavesLike("from a setup file");
        it("keeps a plain one", () => expect(1).toFollowSpec());`,
    };
    expectToPass(under(files, entries));
  });
});

it("adds five matchers, replaces no global of Jest's, and loads no library for a pass", () => {
  const source = `
    const names = () => Object.keys(expect(1));
    const [matchersBefore, globalsBefore] = [names(), [describe, it, test, beforeEach, afterEach, expect]];
    const realCache = Object.getPrototypeOf(require("node:module"))._cache;
    const filesBefore = new Set(Object.keys(realCache));
    require("jest-behaves/setup");
    where([{ a: 1 }]).it(({ a }) => expect([a]).toContainExactly([1]));
    it("t", () => {
      const added = [...Object.keys(realCache).filter((file) => !filesBefore.has(file)), ...Object.keys(require.cache)];
      expect(added.filter((file) => /node_modules.(jest-diff|pretty-format|js-yaml|csv-parse|jsonc|sucrase|markdown|@babel)/.test(file))).toEqual([]);
      expect(names().filter((name) => !matchersBefore.includes(name))).toEqual(
        ["to", "toBeCorrectlySorted", "toContainExactly", "toFollowSpec", "toMatchGoldenFile"]);
      expect([describe, it, test, beforeEach, afterEach, expect]).toEqual(globalsBefore);
    });`;
  expectToPass(new Project({ "a.test.js": source }, { setupFiles: [] }));
});

it("works from imports alone, with no globals at all", () => {
  const source = `
    const { expect, it } = require("@jest/globals");
    const { matchers, specify } = require("jest-behaves");
    specify(1).to(matchers.be(1));
    it("registers the others on import", () => {
      expect([typeof where, expect(1).toContainExactly]).toEqual(["undefined", undefined]);
      require("jest-behaves/matchers");
      expect([1]).toContainExactly([1]);
    });`;
  expectToPass(new Project({ "a.test.js": source }, { setupFiles: [], injectGlobals: false }));
});

it.each([{ automock: true }, { resetModules: true }, { fakeTimers: { enableGlobally: true } }])(
  "works with %j",
  (settings) => {
    const source = `
    it("first", () => expect([1]).toContainExactly([1]));
    where([{ a: 1 }]).it(({ a }) => expect([a]).toBeCorrectlySorted());`;
    expectToPass(new Project({ "a.test.js": source, "b.test.js": source.split("\n")[1] ?? "" }, settings));
  },
);

it("has a setup entry with the matchers and no globals, in code and in types", () => {
  const source = (entry: string) => `
    /// <reference types="jest-behaves/${entry}" />
    const subject = [1];
    it("t", () => expect(subject).toContainExactly([1]));
    it("has no globals", () => expect("where" in globalThis).toBe(false));`;
  const settings = { setupFiles: ["jest-behaves/setup-matchers"], testMatch: ["**/*.js"] };
  const project = new Project({ "a.js": source("setup-matchers"), "a.ts": source("setup-matchers") }, settings);
  expectToPass(project);
  const errors = () => project.typeErrors(undefined, { moduleDetection: "legacy" });
  expect(errors()).toBe("");
  project.write({ "a.ts": source("setup") });
  expect(errors()).toContain("TS2451: Cannot redeclare block-scoped variable 'subject'");
});

it("says so under another runner", () => {
  const runner = `
    module.exports = async (globalConfig, config, environment, runtime, file) => {
      environment.global.describe = () => {};
      runtime.requireModule(file);
    };`;
  const files = { "runner.js": runner, "a.test.js": 'sharedExamples("g", () => {});' };
  const { printed } = new Project(files, { testRunner: "./runner.js" }).run().file("a.test.js");
  expect(printed).toContain("jest-behaves cannot find Jest's runner, jest-circus.");
});
