import { Project } from "../support/project";
import { isJest29 } from "../support/versions";
import type { Run } from "../support/report";

let project: Project;
let run: Run;

beforeAll(() => {
  project = new Project(
    {
      "helpers.js": `
        const logs = {};
        globalThis.log = (key, entry) => {
          (logs[key] ??= []).push(entry);
          require("fs").writeFileSync(expect.getState().testPath + ".json", JSON.stringify(logs));
        };
        globalThis.sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
        globalThis.logged = (key, name, factory = () => name, define = given) =>
          define(name, factory, { teardown: (value) => log(key, value) });`,
      "teardown.test.js": `
        const a = logged("order", "a");
        const b = given("b", () => a(), { teardown: async () => { await sleep(5); log("order", "b"); } });
        const c = logged("order", "c");
        logged("order", "unread");
        it("order", () => { c(); b(); });
        afterEach(() => { if (expect.getState().currentTestName === "order") log("order", "afterEach"); });

        describe("overrides", () => {
          const value = logged("overrides", "value");
          describe("replacing", () => { given(value, () => "new"); it("t", () => { value(); log("overrides", "|"); }); });
          describe("wrapping", () => { logged("overrides", value, (outer) => outer() + "!"); it("t", () => { value(); }); });
        });

        describe("promises", () => {
          const slow = logged("promises", "slow", () => sleep(20).then(() => "resolved"));
          const rejected = logged("promises", "rejected", () => Promise.reject(new Error("no")));
          const thrown = logged("promises", "thrown", () => { throw new Error("no"); });
          logged("promises", "eager", async () => "eager", given.eager);
          it("t", async () => { slow(); await rejected().catch(() => {}); expect(thrown).toThrow("no"); });
        });

        describe("errors", () => {
          const first = logged("errors", "first");
          const second = given("second", () => 2, { teardown: () => Promise.reject(new Error("second failed")) });
          const third = given("third", () => 3, { teardown: () => { throw "third failed"; } });
          it("t", () => { first(); second(); third(); throw new Error("test failed"); });
        });

        describe("failed set-up", () => {
          logged("set-up", "ready", undefined, given.eager);
          given.eager("broken", () => Promise.reject(new Error("cannot connect")));
          it("t", () => { log("set-up", "body"); });
        });`,
      "hanging.test.js": `
        jest.setTimeout(400);
        const first = logged("hanging", "first");
        const never = () => new Promise(() => {});
        const factory = logged("hanging", "factory", never);
        const teardown = given("teardown", () => 1, { teardown: never });
        it("a factory hangs", () => { first(); factory(); });
        it("a teardown hangs", () => { first(); teardown(); });`,
      "retries.test.js": `
        jest.retryTimes(2);
        let attempts = 0;
        const attempt = logged("retries", "attempt", () => ++attempts);
        it("retried", () => { log("retries", "body"); expect([attempt(), attempt()]).toEqual([3, 3]); });`,
      "concurrent.test.js": `
        const box = logged("boxes", "box", () => []);
        const ready = given.eager("ready", () => sleep(1).then(() => "ready"));
        const check = async (ms) => { box().push(ms); await sleep(ms); expect([box(), ready()]).toEqual([[ms], "ready"]); };
        it("serial", () => check(5));
        it.concurrent.each([30, 10])("same title", check);
        it.concurrent("with done", (done) => { check(20).then(done, done); });
        it.concurrent("as a generator", function* () { yield check(15); });
        describe("inner", () => {
          given(box, () => "inner");
          it.concurrent("overridden", async () => { await sleep(5); expect(box()).toBe("inner"); });
        });
        describe("failing", () => {
          const value = given("value", () => 1, { teardown() { throw new Error("cannot close"); } });
          it.concurrent("teardown", async () => { value(); });
          it.concurrent("done", (done) => { done(new Error("told so")); });
        });
        describe("unmet", () => {
          given.required("source");
          it.concurrent("plain", async () => {});
          it.concurrent.failing("expected to fail", async () => {});
        });`,
      "untraceable.test.js": `
        const box = given("box", () => []);
        const queue = [];
        const timer = setInterval(() => queue.splice(0).forEach((job) => job()), 1);
        afterAll(() => clearInterval(timer));
        const queued = (work) => new Promise((resolve, reject) => queue.push(() => { try { resolve(work()); } catch (error) { reject(error); } }));
        it("beside it", async () => { box().push("serial"); await sleep(100); expect(box()).toEqual(["serial"]); });
        it.concurrent("from a queue", async () => { await sleep(20); await queued(box); });
        describe("afterwards", () => { it("a serial test may use the queue", async () => { expect(await queued(box)).toBe(box()); }); });`,
    },
    { setupFilesAfterEnv: ["./helpers.js"] },
  );
  run = project.run();
});

const logOf = (file: string, key: string) =>
  (JSON.parse(project.read(`${file}.test.js.json`)) as Record<string, unknown[]>)[key];

describe("a teardown", () => {
  it("runs after the afterEach hooks, last built first, awaited, and only for what was built", () => {
    expect(logOf("teardown", "order")).toEqual(["afterEach", "b", "a", "c"]);
  });

  it("belongs to one definition", () => {
    expect(logOf("teardown", "overrides")).toEqual(["|", "value!", "value"]);
  });

  it("gets the resolved value, and does not run if the factory failed", () => {
    expect(logOf("teardown", "promises")).toEqual(["resolved", "eager"]);
    expect(run.passed).toContain("promises > t");
  });

  it("runs though the test and other teardowns fail, and every failure is reported", () => {
    expect(logOf("teardown", "errors")).toEqual(["first"]);
    expect(run.failureOf("errors > t")).toMatch(/test failed[^]*thrown: "third failed"[^]*second failed/);
  });

  it("runs though a later eager value fails, which stops the test", () => {
    expect(logOf("teardown", "set-up")).toEqual(["ready"]);
    expect(run.failureOf("failed set-up > t")).toContain("cannot connect");
  });

  it("runs though another factory or teardown hangs", () => {
    expect(logOf("hanging", "hanging")).toEqual(["first", "first"]);
    expect(run.passed).toContain("a factory hangs");
    expect(run.failureOf("a teardown hangs")).toContain("Exceeded timeout of 400 ms");
  });
});

it("builds and tears down again for each retry", () => {
  expect(logOf("retries", "retries")).toEqual(["body", 1, "body", 2, "body", 3]);
  expect(run.passed).toContain("retried");
});

// Jest 29 passes a concurrent test no `done`, and never runs the body of a generator.
describe("a concurrent test", () => {
  it("has its own values, eager ones too, however it is written", () => {
    expect(run.passed).toEqual(expect.arrayContaining(["serial", "with done", "as a generator", "inner > overridden"]));
    expect(run.passed.filter((title) => title === "same title")).toHaveLength(2);
  });

  it("has its values torn down", () => {
    expect(
      logOf("concurrent", "boxes")
        ?.map(Number)
        .sort((a, b) => a - b),
    ).toEqual(isJest29 ? [5, 10, 20, 30] : [5, 10, 15, 20, 30]);
  });

  it("fails with its teardown, and through done", () => {
    expect(run.failureOf("failing > teardown")).toContain("cannot close");
    expect(run.failureOf("failing > done")).toContain(isJest29 ? "done is not a function" : "told so");
  });

  it.each(["plain", "expected to fail"])("that is %s fails for a missing requirement", (title) => {
    expect(run.failureOf(`unmet > ${title}`)).toContain('The lazy value "source" is not defined for this test.');
  });

  it("gets an error, never another test's value, in a callback that has lost its context", () => {
    expect(run.failureOf("from a queue")).toContain(
      'The lazy value "box" was read in a hook or callback that cannot be traced to one of the concurrent tests that ' +
        "are running. Read it in the test itself, and pass the value on.",
    );
    expect(run.passed).toEqual(expect.arrayContaining(["beside it", "afterwards > a serial test may use the queue"]));
  });
});
