import { runLogging } from "../support/logging";

const run = runLogging({
  "lifetime.test.js": `
    const once = (name, factory) => given.perDescribe(name, async (outer) => { await sleep(1); const made = factory(outer); log("order", "build " + made); return made; },
      { teardown: async (made) => { await sleep(1); log("order", "drop " + made); } });
    describe("outer", () => {
      beforeAll(() => log("order", "beforeAll"));
      const host = once("host", () => "host");
      const db = once("db", () => host() + "/db");
      beforeAll(() => log("order", "hook reads " + db()));
      it("one", () => log("order", "one reads " + db()));
      describe("inner", () => {
        once(db, (outer) => outer() + "/inner");
        afterAll(() => log("order", "inner afterAll reads " + db()));
        it("two", () => log("order", "two reads " + db()));
      });
      describe("per test", () => { given(db, (outer) => outer() + "!"); it("three", () => log("order", "three reads " + db())); });
      afterAll(() => log("order", "afterAll reads " + db()));
    });
    describe.skip("skipped", () => { once("unused", () => "unused"); it("t", () => {}); });`,
  "groups.test.js": `
    sharedExamples("a store", (name) => {
      const db = given.perDescribe("db", () => (log("built", name), name));
      it("reads", () => log("read", db()));
    });
    itBehavesLike("a store", "a");
    itBehavesLike("a store", "b", customize(() => { given.perDescribe("db", async () => "custom"); }));
    sharedExamples("a client", () => { const db = given.required("db"); it("reads", () => log("read", db())); });
    where([{ n: 1 }, { n: 2 }]).describe(({ n }) => { given.perDescribe("db", () => n); itBehavesLike("a client"); });`,
  "concurrent.test.js": `
    it("first", () => sleep(20));
    describe("concurrent", () => {
      let port;
      beforeAll(() => { port = 80; });
      beforeEach(() => log("hooks", "beforeEach"));
      const server = given.perDescribe("server", async () => (log("built", port), { port }), { teardown: () => log("built", "dropped") });
      const own = given.eager("own", async () => [server().port], { teardown: () => log("torn", true) });
      it.concurrent.each([1, 2])("reads %i", async (n) => { own().push(n); await sleep(5); expect(own()).toEqual([80, n]); });
    });`,
  "retries.test.js": `
    jest.retryTimes(1);
    const counter = given.perDescribe("counter", () => ({ tries: 0 }));
    it("retried", () => expect(++counter().tries).toBe(2));`,
  "misuse.test.js": `
    const user = given("user", () => 1);
    describe("per test", () => { given.perDescribe("pool", async () => { await null; return user(); }); it("t", () => {}); });
    describe("too early", () => { beforeAll(() => db()); const db = given.perDescribe("db", () => 1); it("t", () => {}); });
    describe("later", () => { given.perDescribe("a", () => b()); const b = given.perDescribe("b", async () => 1); it("t", () => {}); });
    describe("rejects", () => { given.perDescribe("a", () => Promise.reject(new Error("no server"))); it("t", () => log("ran", true)); });
    describe("hangs", () => { given.perDescribe("a", never, { timeout: 10 }); it("t", () => {}); });
    describe("cycle", () => { const a = given.perDescribe("a", () => b()); const b = given.perDescribe("b", () => a()); it("t", () => {}); });
    describe("hook", () => { given.perDescribe("a", () => 1); beforeAll(() => user()); it("t", () => {}); });
    it("outside", () => given.get("db"));`,
  "teardowns.test.js": `
    jest.setTimeout(100);
    given.perDescribe("first", () => 1, { teardown: () => log("order", "first") });
    given.perDescribe("hangs", () => 1, { teardown: never });
    given.perDescribe("throws", () => 1, { teardown() { throw new Error("cannot close"); } });
    it("t", () => {});`,
});

it("is built once, in a beforeAll at its place, and torn down after the afterAll hooks, which can read it", () => {
  expect(run.logOf("lifetime", "order")).toEqual([
    ...["beforeAll", "build host", "build host/db", "hook reads host/db", "one reads host/db"],
    ...["build host/db/inner", "two reads host/db/inner", "inner afterAll reads host/db/inner", "drop host/db/inner"],
    ...["three reads host/db!", "afterAll reads host/db", "drop host/db", "drop host"],
  ]);
});

it("belongs to each inclusion and row, and one that is replaced is not built", () => {
  expect(run.logOf("groups", "read")).toEqual(["a", "custom", 1, 2]);
  expect(run.logOf("groups", "built")).toEqual(["a"]);
});

it("serves concurrent tests, which still get no hooks", () => {
  expect(run.file("concurrent.test.js")).toEqual({ status: "passed", printed: "" });
  expect(["built", "hooks", "torn"].map((key) => run.logOf("concurrent", key))).toEqual([
    [80, "dropped"],
    [],
    [true, true],
  ]);
});

it("lasts through a retry", () => {
  expect(run.passed).toContain("retried");
});

it.each([
  [
    "per test > t",
    'The per-describe value "pool" read the lazy value "user", which each test builds for itself. It runs before any test ' +
      'has values, so it can read per-describe ones only. Define "user" with given.perDescribe, in this describe or one around it.',
  ],
  ["too early > t", 'The per-describe value "db" was read outside its describe, or too early.'],
  ["later > t", 'The per-describe value "b" was read before it had been built, or after that had failed.'],
  ["rejects > t", "no server"],
  ["hangs > t", "Exceeded timeout of 10 ms for a hook"],
  ["cycle > t", "a -> b -> a"],
  ["hook > t", 'The lazy value "user" was read outside a test'],
  ["outside", 'The lazy value "db" is not defined for this test.'],
])("fails %j", (title, message) => {
  expect(run.failureOf(title)).toContain(message);
  expect(run.failureOf(title)).not.toContain("jest-behaves/build");
});

it("runs every teardown, and fails the file for one that throws or hangs", () => {
  const { status, printed } = run.file("teardowns.test.js");
  expect([status, run.logOf("teardowns", "order")]).toEqual(["failed", ["first"]]);
  expect(printed).toMatch(/cannot close[^]*teardown of the lazy value "hangs", defined at teardowns.test.js:3/);
});
