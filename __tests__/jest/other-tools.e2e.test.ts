import { runLogging } from "../support/logging";
import { Project, resolveInHost } from "../support/project";

const core = require.resolve("@jest/core", { paths: [resolveInHost("jest")] });
const runner = require.resolve("jest-runner", { paths: [core] });
const nodeEnvironment = JSON.stringify(require.resolve("jest-environment-node", { paths: [runner] }));

describe("an environment", () => {
  const run = runLogging(
    {
      "environment.js": `
        module.exports = class extends require(${nodeEnvironment}).TestEnvironment {
          handleTestEvent({ name, test, testName, fn }) {
            if (name === "add_test" && testName.startsWith("copied")) this.global.test("again " + testName, fn);
            if (name !== "test_done" || test.errors.length === 0) return;
            const [thrown, declaration] = test.errors[0];
            this.global.log("errors", [typeof thrown, thrown.status, String(thrown.message ?? thrown), typeof declaration.stack]);
          }
        };`,
      "errors.test.js": `
        class ApiError extends Error { #status = 404; get status() { return this.#status; } }
        where([{ n: 1 }]).it("throws", () => { throw new ApiError("gone"); });
        where([{ n: 1 }]).it("hangs", never, 10);`,
      "copies.test.js": `
        const age = given("age", () => 30);
        where([{ age: -1 }]).it("copied :age", () => expect(age()).toBeGreaterThan(0));`,
      "wrapped.test.js": `
        let zone;
        for (const name of ["test", "beforeAll", "beforeEach", "afterEach", "afterAll"]) {
          const real = globalThis[name];
          const inZone = (fn) => () => { zone = name; try { return fn(); } finally { zone = undefined; } };
          globalThis[name] = (...args) => real(...args.map((arg) => (typeof arg === "function" ? inZone(arg) : arg)));
        }
        const note = (what) => () => log("zones", what + " in " + zone);
        require("jest-behaves").aroundEach((run) => (note("around")(), run()));
        given.perDescribe("once", note("perDescribe"), { teardown: note("its teardown") });
        specDsl({ contexts: { word: note("word") } }).word(() => where([{ n: 1 }]).it("row", note("row")));
        given.eager("eager", note("eager"));`,
      "teardown.test.js": `
        let zone;
        const real = afterEach;
        globalThis.afterEach = (fn, timeout) => real(() => { zone = "afterEach"; return fn(); }, timeout);
        const value = given("value", () => 1, { teardown: () => log("zones", zone) });
        it("t", () => { value(); });`,
    },
    { testEnvironment: "./environment.js" },
  );

  it("finds Jest's own shapes in a test's errors", () => {
    expect(run.logOf("errors", "errors")).toEqual([
      ["object", 404, expect.stringMatching(/^gone\n\nCase 1/), "string"],
      ["string", null, expect.stringMatching(/^Exceeded timeout of 10 ms/), "string"],
    ]);
    expect(run.failureOf("hangs (1)")).toMatch(/Exceeded timeout[^]*Case 1 of errors.test.js:3/);
  });

  it("may declare a copy of a test, which has the same row", () => {
    for (const title of ["copied -1", "again copied -1"])
      expect(run.failureOf(title)).toMatch(/Received: +-1\n\nCase 1/);
  });

  it("sees our hooks and tests declared through the globals", () => {
    expect(run.logOf("wrapped", "zones")).toEqual([
      "perDescribe in beforeAll",
      "around in beforeEach",
      "eager in beforeEach",
      "word in beforeEach",
      "row in test",
      "its teardown in afterAll",
    ]);
    expect(run.logOf("teardown", "zones")).toEqual(["afterEach"]);
  });
});

describe("a set-up that replaces the global expect", () => {
  const message = require.resolve("jest-expect-message");

  it.each([
    ["after ours", { setupFilesAfterEnv: [message] }],
    ["before ours", { setupFiles: [], setupFilesAfterEnv: [message, "jest-behaves/setup"] }],
  ])("gets every matcher when it loads %s", (_, settings) => {
    const source = `
      defineMatcher("toBeOdd", () => ({ match: (n) => n % 2 === 1 }));
      it("nested", () => expect([1, 2, [1]]).toEqual([expect.toBeOdd(), expect.not.toBeOdd(), expect.toContainExactly([1])]));
      it("fails", () => expect(2, "my words").toBeOdd());`;
    const run = new Project({ "a.test.js": source }, settings).run();
    expect(run.passed).toEqual(["nested"]);
    expect(run.failureOf("fails")).toMatch(/my words[^]*Expected 2 to be odd/);
  });
});

it("shows whole diffs under --expand", () => {
  const project = new Project({
    "a.test.js": `
      const lines = (last) => [...Array.from({ length: 80 }, (_, n) => "line " + n), last];
      defineMatcher("toBeLines", (expected) => ({ match: () => false, diff: (actual) => ({ expected, actual }) }));
      it("t", () => expect(lines("a")).toBeLines(lines("b")));`,
  });
  expect(project.run().failureOf("t")).not.toMatch(/^ +"line 70",$/m);
  expect(project.run(["--expand"]).failureOf("t")).toMatch(/^ +"line 70",$/m);
});

it("is not automocked where it is imported", () => {
  const source = `
    const { sharedExamples, itBehavesLike, doctest } = require("jest-behaves");
    const { containExactly } = require("jest-behaves/matchers");
    const { anIterable } = require("jest-behaves/shared");
    sharedExamples("a group", () => it("t", () => expect([1]).to(containExactly([2]))));
    itBehavesLike("a group");
    doctest("page.md");
    it("has real groups", () => expect(jest.isMockFunction(anIterable.body)).toBe(false));`;
  const files = { "a.test.js": source, "page.md": "```js\n1 // => 1\n```" };
  for (const setupFiles of [[], ["jest-behaves/setup"]]) {
    const run = new Project(files, { automock: true, setupFiles }).run();
    expect([run.failed, run.passed]).toEqual([["behaves like a group > t"], ["page.md > example", "has real groups"]]);
  }
});
