import { runLogging } from "../support/logging";

const HEAD = `
    const { aroundEach } = require("jest-behaves");
    const store = new (require("node:async_hooks").AsyncLocalStorage)();
    const note = (key, what) => log(key, what + " " + (store.getStore() ?? "-"));
    const wrap = (key, name) => aroundEach(async (run) => {
      note(key, "enter " + name);
      try { await store.run(name, run); } finally { note(key, "leave " + name); }
    });`;

const run = runLogging(
  {
    "order.test.js": `${HEAD}
    beforeEach(() => note("order", "top before"));
    afterEach((done) => { note("order", "top after"); done(); });
    describe("outer", () => {
      const value = (name) => given(name, () => name, { teardown: async () => { await null; note("order", "teardown " + name); } });
      const [held, own, slow] = [value("held"), value("own"), given("slow", () => sleep(1), { teardown: () => note("order", "teardown slow") })];
      describe("inner", () => {
        wrap("order", "b");
        aroundEach((run) => { held(); slow(); return run(); });
        it("t", async () => { await sleep(5); own(); held(); note("order", "body"); });
      });
      wrap("order", "a");
    });
    it("unwrapped", () => note("order", "unwrapped"));`,
    "forms.test.js": `${HEAD}
    aroundEach((run) => store.run("tx", run));
    const inside = () => expect(store.getStore()).toBe("tx");
    given.eager("eager", async () => { await null; inside(); }, { teardown: inside });
    it("with done", (done) => { setTimeout(() => { inside(); done(); }); });
    it("as a generator", function* () { inside(); yield sleep(1); inside(); yield (function* () { inside(); })(); });
    it.failing("failing", () => { inside(); throw new Error("as expected"); });
    where([{ n: 1 }]).it("row", inside);
    sharedContext("wrapped", () => aroundEach((run) => store.run("tx", run)));
    describe("context", () => { aroundEach((run) => store.exit(run)); includeContext("wrapped"); it("t", inside); });`,
    "concurrent.test.js": `${HEAD}
    const box = given("box", () => [], { teardown: (made) => log("torn", made === store.getStore()) });
    let running = 0;
    aroundEach(async (run) => { await store.run(box(), run).catch((error) => log("caught", error.message)); });
    const check = async () => { running++; await sleep(30); expect(store.getStore()).toBe(box()); log("overlap", running); };
    it.concurrent.each([1, 2])("twin", check);
    it.concurrent("fails at once", async () => { throw new Error("no luck"); });
    describe("forgotten", () => { aroundEach(() => {}); it.concurrent("t", async () => log("ran", true)); });`,
    "retries.test.js": `${HEAD}
    jest.retryTimes(2);
    let tries = 0;
    aroundEach((run) => run().then(() => log("tries", "passed"), () => log("tries", "failed")));
    it("retried", () => expect(++tries).toBe(2));`,
    "failures.test.js": `${HEAD}
    defineMatcher("toBeSlow", () => ({ match: async () => true }));
    const fails = (title, declare) => describe(title, () => {
      aroundEach((run) => run().catch((error) => log(title, error.message.split("\\n")[0])));
      declare();
    });
    fails("body", () => it("t", () => { throw new Error("body"); }));
    fails("hook", () => { afterEach(() => { throw new Error("hook"); }); it("t", () => {}); });
    fails("teardown", () => { const v = given("v", () => 1, { teardown() { throw new Error("teardown"); } }); it("t", () => { v(); }); });
    fails("timeout", () => it("t", never, 10));
    fails("snapshot", () => it("t", () => expect(1).toMatchInlineSnapshot("2")));
    fails("count", () => it("t", () => { expect.assertions(1); }));
    fails("await", () => it("t", () => { expect(1).toBeSlow(); }));
    fails("inner", () => { aroundEach(async (run) => { await run(); throw new Error("inner"); }); it("t", () => {}); });
    describe("rethrown", () => { aroundEach((run) => run()); aroundEach((run) => run()); it("t", () => { throw new Error("once"); }); });`,
    "misuse.test.js": `${HEAD}
    const around = (title, fn, timeout, declare = it) => describe(title, () => { aroundEach(fn, timeout); declare("t", () => log(title, "ran")); });
    around("never calls", async () => {});
    around("never calls, failing", async () => {}, undefined, it.failing);
    around("twice", async (run) => { await run(); await run().catch(() => {}); });
    around("drops", (run) => { run(); });
    around("outwaits", async (run) => { run(); await sleep(50); });
    around("chains", (run) => { run().then(() => {}); });
    around("late", (run) => { setTimeout(run, 1); });
    around("throws", () => { throw new Error("no connection"); });
    around("hangs before", never, 20);
    around("hangs after", (run) => run().then(never), 20);
    describe("slow body", () => { aroundEach((run) => run(), 100); it("t", () => sleep(200)); });
    describe("eager", () => { const e = given.eager("e", () => 1); aroundEach((run) => (e(), run())); it("t", () => {}); });
    describe("eager afterwards", () => { const e = given.eager("e", () => 1); aroundEach((run) => run().then(e)); it("t", () => {}); });`,
    "mocks.test.js": `${HEAD}
    const clock = { now: () => 1 };
    aroundEach((run) => { jest.spyOn(clock, "now").mockReturnValue(2); return run(); });
    it("keeps its spy", () => expect(clock.now()).toBe(2));`,
  },
  { restoreMocks: true },
);

it("wraps hooks, body and teardowns, outermost first, and tears its own values down after it ends", () => {
  expect(run.logOf("order", "order")).toEqual([
    ...["enter a -", "enter b a", "top before b", "body b", "top after b", "teardown own b"],
    ...["teardown slow b", "teardown held b", "leave b a", "leave a -"],
    ...["top before -", "unwrapped -", "top after -"],
  ]);
});

it("gives its async context to every form of test, in rows and shared contexts too", () => {
  expect(run.file("forms.test.js")).toEqual({ status: "passed", printed: "" });
});

it("wraps each concurrent test by itself, and lets them overlap", () => {
  expect(run.passed.filter((title) => title === "twin")).toHaveLength(2);
  expect(run.logOf("concurrent", "overlap")).toEqual([2, 2]);
  expect(run.logOf("concurrent", "torn")).toEqual([false, false, false, false]);
  expect(run.logOf("concurrent", "caught")).toContain("no luck");
  expect(run.failureOf("fails at once")).toContain("no luck");
  expect(run.failureOf("forgotten > t")).toContain("ended without calling run()");
  expect(run.logOf("concurrent", "ran")).toEqual([]);
});

it("wraps each retry", () => {
  expect([run.statusOf("retried"), run.logOf("retries", "tries")]).toEqual(["passed", ["failed", "passed"]]);
});

it.each([
  ["body", "body"],
  ["hook", "hook"],
  ["teardown", "teardown"],
  ["timeout", "Exceeded timeout of 10 ms for a test."],
  ["snapshot", "toMatchInlineSnapshot"],
  ["count", "The test did not make the assertions that it announced."],
  ["await", "An `await` is missing"],
  ["inner", "inner"],
])("rejects run() for a failure of the kind %j, and catching that does not pass the test", (title, message) => {
  expect(run.logOf("failures", title)).toEqual([expect.stringContaining(message)]);
  expect(run.statusOf(`${title} > t`)).toBe("failed");
});

it("reports a failure once, however many wrappers pass it on", () => {
  expect(run.failureOf("rethrown > t").match(/Error: once/g)).toHaveLength(1);
});

it.each([
  ["never calls", "ended without calling run(), so the test did not run. Call it and await it; to skip, use skipWhen."],
  ["never calls, failing", "ended without calling run()"],
  ["twice", "called run() twice. A test runs once; to try it again, use jest.retryTimes."],
  ["drops", "ended without awaiting run(). Put `await` or `return` before it."],
  ["outwaits", "ended without awaiting run()"],
  ["chains", "ended without awaiting run()"],
  ["late", "ended without calling run()"],
  ["hangs before", "exceeded its timeout of 20 ms before it called run(). If it needs longer, pass a timeout"],
  ["hangs after", "exceeded its timeout of 20 ms after run()."],
])("fails the test if it %s", (title, problem) => {
  expect(run.failureOf(`${title} > t`)).toContain(`The aroundEach at misuse.test.js:8 ${problem}`);
});

it("runs no body after it has thrown, and no body twice", () => {
  expect(run.failureOf("throws > t")).toContain("no connection");
  expect(["throws", "never calls", "late", "twice"].map((key) => run.logOf("misuse", key))).toEqual([
    [],
    [],
    [],
    ["ran"],
  ]);
});

it("does not count the test's time as its own", () => {
  expect(run.passed).toContain("slow body > t");
});

it("can read an eager value only after run()", () => {
  expect(run.failureOf("eager > t")).toContain('The eager value "e" was read by an aroundEach before run()');
  expect(run.passed).toContain("eager afterwards > t");
});

it("starts after Jest has restored the mocks", () => {
  expect(run.passed).toContain("keeps its spy");
});
