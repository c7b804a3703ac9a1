import { runLogging } from "../support/logging";

const HEAD = `const { aggregateFailures, aroundEach, currentTest, mark, skip, skipWhen, step } = require("jest-behaves");
  const caught = () => { try { skip("why"); } catch {} };`;
const STORED =
  "// Jest Snapshot v1, https://goo.gl/fbAQLP\n\nexports[`goes on 1`] = `1`;\n\nexports[`stops: a hint 1`] = `1`;\n";

const run = runLogging(
  {
    "order.test.js": `${HEAD}
      jest.retryTimes(2);
      const file = given("file", () => 1, { teardown: () => log("order", "teardown") });
      aroundEach(async (run) => { await run(); log("order", "run resolved"); });
      afterEach(() => log("order", "afterEach " + currentTest().failed));
      it("in order", async () => { expect.assertions(3); file(); await null; skip("why"); log("order", "went on"); });`,
    "forms.test.js": `${HEAD}
      const body = () => log("ran", true);
      const under = (title, setUp, declare = it) => describe(title, () => { setUp(); declare("t", async () => body()); });
      it("caught", caught);
      it("counted", () => { expect.hasAssertions(); skip("why"); });
      it("with done", (done) => { setTimeout(() => { try { skip("why"); } catch (error) { done(error); } }); });
      it("in a step", () => step("outer", async () => { await null; step("inner", () => skip("why")); }));
      it("among expectations", () => aggregateFailures((expect) => { expect(1).toBe(1); skip("why"); }));
      it.failing("failing", () => skip("why"));
      it.failing("failing, caught", caught);
      it("marked", caught); mark.failing("marked", "why");
      where([{ n: 1 }]).it("row", () => skip("why"));
      describe("lazily", () => { const v = given("v", () => skip("why")); afterEach(() => { v(); }); it("t", () => { v(); }); });
      under("beforeEach", () => { beforeEach(() => skip("why")); beforeEach(body); });
      under("beforeEach, caught", () => beforeEach(caught));
      under("wrapper", () => aroundEach(() => skip("why")));
      under("wrapped beforeEach", () => { aroundEach((run) => run()); beforeEach(() => skip("why")); });
      it("follows", () => {});`,
    "concurrent.test.js": `${HEAD}
      const value = given("value", () => 1, { teardown: () => log("torn", currentTest().titles[0]) });
      aroundEach(async (run) => { await run(); log("resolved", true); });
      it.concurrent("skips beside", async () => { value(); await sleep(5); skip("why"); });
      it.concurrent("passes beside", async () => { await sleep(20); });
      it.concurrent.failing("caught beside", async () => caught());
      describe("eagerly", () => { given.eager("e", () => skip("why")); it.concurrent("t", async () => log("torn", "ran")); });`,
    "failures.test.js": `${HEAD}
      it("snapshot first", () => { expect({ n: 1 }).toMatchSnapshot({ n: 2 }); skip("why"); });
      it("soft failure first", () => aggregateFailures((expect) => { expect(1).toBe(2); skip("why"); }));
      it("throws after it", () => { caught(); throw new Error("after it"); });
      describe("later hook", () => { afterEach(() => { throw new Error("in the hook"); }); it("t", () => skip("why")); });
      describe("teardown", () => { const v = given("v", () => 1, { teardown() { throw new Error("in the teardown"); } }); it("t", () => { v(); skip("why"); }); });
      describe("wrapper fails", () => { aroundEach(async (run) => { await run(); throw new Error("in the wrapper"); }); it("t", () => skip("why")); });`,
    "retries.test.js": `${HEAD}
      jest.retryTimes(1);
      let [tries, counts] = [0, 0];
      it("retried", () => { if (tries++) skip("why"); throw new Error("the first try"); });
      it("miscounted", () => { if (counts++) skip("why"); expect.assertions(1); });`,
    "misuse.test.js": `${HEAD}
      describe("in beforeAll", () => { beforeAll(() => skip("why")); it("t", () => {}); });
      describe("in afterEach", () => { afterEach(() => skip("why")); it("t", () => {}); });
      describe("in a teardown", () => { given.eager("v", () => 1, { teardown: () => skip("why") }); it("t", () => {}); });
      describe("after run", () => { aroundEach((run) => run().then(() => skip("why"))); it("t", () => {}); });
      describe("in a condition", () => { skipWhen(() => skip("why")); it("t", () => {}); });`,
    "snapshots.test.js": `${HEAD}
      it("stops", () => { skip("why"); expect(1).toMatchSnapshot("a hint"); });
      it("goes on", () => { caught(); expect(2).toMatchSnapshot(); });
      it("golden", () => { caught(); expect("new").toMatchGoldenFile("golden.txt"); });
      it("updates", () => expect(3).toMatchSnapshot());`,
    "__snapshots__/snapshots.test.js.snap": STORED,
    "golden.txt": "old",
    "late.test.js": `${HEAD}
      it("throws late", () => { setTimeout(() => { throw new Error("too late"); }, 10); skip("why"); });
      it("waits", () => sleep(40));`,
  },
  {},
  ["-u"],
);

it("ends the test once, runs its afterEach hooks and teardowns, and resolves run()", () => {
  expect(run.statusOf("in order")).toBe("pending");
  expect(run.logOf("order", "order")).toEqual(["afterEach false", "teardown", "run resolved"]);
});

it("skips from a test or its set-up, however the error is caught or passed on", () => {
  expect(run.file("forms.test.js")).toEqual({ status: "passed", printed: "" });
  expect(run.ranIn("forms.test.js")).toEqual(["follows"]);
  expect(run.logOf("forms", "ran")).toEqual([]);
});

it("skips one of several concurrent tests", () => {
  expect(run.file("concurrent.test.js")).toEqual({ status: "passed", printed: "" });
  expect(run.ranIn("concurrent.test.js")).toEqual(["passes beside"]);
  expect([run.logOf("concurrent", "torn"), run.logOf("concurrent", "resolved").length]).toEqual([["skips beside"], 4]);
});

it.each([
  ["snapshot first", "toMatchSnapshot"],
  ["soft failure first", "Expected: 2"],
  ["throws after it", "after it"],
  ["later hook > t", "in the hook"],
  ["teardown > t", "in the teardown"],
  ["wrapper fails > t", "in the wrapper"],
  ["retried", "the first try"],
  ["retried", 'skip("why") was called in a retry. The test failed in an earlier try, so it stays failed.'],
  ["miscounted", "did not make the assertions that it announced"],
])("hides no failure: %s", (title, message) => {
  expect(run.failureOf(title)).toContain(message);
});

it("hides no error that the test throws after its end", () => {
  expect(run.file("late.test.js")).toEqual({ status: "failed", printed: expect.stringContaining("too late") });
});

it.each([
  ["in beforeAll", "skip was called while no test was running. Call it in a test or a beforeEach."],
  ["in a condition", "skip was called while no test was running."],
  ["in afterEach", "skip was called after the test's body had ended, so there is nothing left to skip."],
  ["in a teardown", "skip was called after the test's body had ended"],
  ["after run", "skip was called after the test's body had ended"],
])("is an error %s", (title, message) => {
  expect(run.failureOf(`${title} > t`)).toContain(message);
});

it("neither approves nor removes a snapshot or a golden file under -u", () => {
  expect(run.project.read("__snapshots__/snapshots.test.js.snap").match(/exports.*/g)).toEqual([
    ...(STORED.match(/exports.*/g) ?? []),
    "exports[`updates 1`] = `3`;",
  ]);
  expect(run.project.read("golden.txt")).toBe("old");
});
