import { runLogging } from "../support/logging";
import { Project, resolveInHost } from "../support/project";
import { tracesTests } from "../support/versions";

const LATE = `
  const { currentTest } = require("jest-behaves");
  const cart = given("cart", () => []);
  let resume;
  const paused = new Promise((resolve) => (resume = resolve));
  const attempt = (work) => { try { work(); log("late", "nothing thrown"); } catch (error) { log("late", error.message); } };
  const late = async () => { await paused; attempt(() => cart().push("late")); };
  const next = async () => { resume(); await sleep(10); expect(cart()).toEqual([]); };`;

const run = runLogging({
  "late.test.js": `${LATE}
    it("slow", async () => { await late(); attempt(currentTest); }, 20);
    it("after slow", next);`,
  "late-hook.test.js": `${LATE}
    describe("slow hook", () => { beforeEach(late, 20); it("t", () => {}); });
    it("after a slow hook", next);`,
  "late-failing.test.js": `${LATE}
    it.failing("slow, as expected", late, 20);
    it("after an expected timeout", next);`,
  "late-retry.test.js": `${LATE}
    jest.retryTimes(1);
    let tries = 0;
    it("slow at first", () => (++tries === 1 ? late() : next()), 200);`,
  "left-behind.test.js": `
    const n = given("n", () => ({}));
    const jobs = [];
    let timer;
    it("starts a worker", () => { timer = setInterval(() => jobs.splice(0).forEach((job) => job()), 1); });
    it("uses the worker", async () => expect(await new Promise((resolve) => jobs.push(() => resolve(n())))).toBe(n()));
    afterAll(() => clearInterval(timer));`,
  "hanging.test.js": `
    jest.setTimeout(200);
    jest.useFakeTimers();
    const db = given("db", () => "db", { teardown: () => log("order", "db closed") });
    const mailer = given("mailer", () => db(), { teardown: never });
    const queue = given("queue", () => mailer(), { teardown: never });
    it("two teardowns hang", () => { queue(); });
    it("follows", () => log("order", "next test"));`,
  "hanging-concurrent.test.js": `
    jest.setTimeout(200);
    const db = given("db", () => "db", { teardown: () => log("order", "db closed") });
    const mailer = given("mailer", () => db(), { teardown: never });
    it.concurrent("a concurrent teardown hangs", async () => { mailer(); });
    it.concurrent("a concurrent body hangs", async () => { db(); await never(); });`,
  "cycles.test.js": `
    jest.setTimeout(600);
    describe("awaiting", () => {
      const a = given("a", async () => { await null; return b(); });
      const b = given("b", () => sleep(1).then(() => a()));
      it("cycle", () => a());
      it.concurrent("concurrent cycle", () => b());
    });
    describe("half awaiting", () => {
      const a = given("a", async () => await b());
      const b = given("b", async () => { await null; return a(); });
      it("cycle", () => a());
    });
    describe("itself", () => { const a = given("a", async () => { await null; return a(); }); it("cycle", () => a()); });
    describe("eager", () => {
      const a = given.eager("a", async () => { await null; return b(); });
      const b = given("b", () => a());
      it("cycle", () => {});
    });
    describe("no cycle", () => {
      const a = given("a", async () => { await null; const later = b(); await sleep(5); return { n: 1, later }; });
      const b = given("b", async () => (await a()).n + 1);
      const self = given("self", async () => ({ again: sleep(5).then(() => [self()]) }));
      it("if one does not wait", async () => expect(await (await a()).later).toBe(2));
      it("once settled", async () => expect((await (await self()).again)[0]).toBe(self()));
    });`,
  "errors.test.js": `
    class ApiError extends Error { #errors = [new Error("inner")]; get errors() { return this.#errors; } toJSON() { return this.#errors.length; } }
    const shared = new Error("shared");
    it("plain", () => { throw shared; });
    where([{ n: 1 }, { n: 2 }]).it("one object", () => { throw shared; });
    where([{ n: 1 }]).it("private", () => { throw new ApiError("bad request", { cause: new Error("the cause") }); });
    where([{ n: 1 }]).it("getter", () => {
      throw Object.defineProperty(new Error("has a getter"), "body", { enumerable: true, get() { throw new Error("unread"); } });
    });`,
  "mocked.test.js": `
    jest.mock("node:module", () => ({}));
    jest.mock("module", () => ({}));
    where([{ n: 1 }]).it("with node:module mocked", ({ n }) => expect([n]).toContainExactly([2]));`,
  "circus.test.js": `
    require("jest-circus");
    where([{ n: 1 }]).it("after importing jest-circus", ({ n }) => expect(n).toBe(2));`.replace(
    "jest-circus",
    require.resolve("jest-circus", { paths: [require.resolve("jest-config", { paths: [jestCli()] })] }),
  ),
  "chdir.test.js": `
    process.chdir("..");
    where([{ n: 1 }]).it("after chdir", ({ n }) => { process.chdir(__dirname + "/sub"); expect(n).toBe(2); });
    afterAll(() => process.chdir(__dirname));`,
  "sub/empty.txt": "",
});

function jestCli() {
  return require.resolve("jest-cli", { paths: [resolveInHost("jest")] });
}

describe("a test that has timed out", () => {
  const itIfTraced = tracesTests ? it : it.skip;

  itIfTraced("gets an error of its own for a late read", () => {
    const advice =
      'came too late: its test, "slow", has timed out. Give the test a longer timeout, or make it end sooner.';
    expect(run.logOf("late", "late")).toEqual([
      `A read of the lazy value "cart" ${advice}`,
      `A call of currentTest ${advice}`,
    ]);
  });

  itIfTraced.each(["after slow", "after a slow hook", "after an expected timeout", "slow at first"])(
    "does not reach the values of the test %j",
    (title) => expect(run.passed).toContain(title),
  );

  it("differs from one that has passed, whose callbacks serve the running test", () => {
    expect(run.passed).toContain("uses the worker");
  });
});

describe("a teardown that hangs", () => {
  it("times out by itself, naming its value and line", () => {
    expect(run.failureOf("two teardowns hang").match(/Exceeded timeout.*/g)).toEqual(
      ['"queue", defined at hanging.test.js:5', '"mailer", defined at hanging.test.js:4'].map(
        (which) =>
          `Exceeded timeout of 200 ms for the teardown of the lazy value ${which}. ` +
          "Make it settle or, if it needs longer, raise the limit with jest.setTimeout.",
      ),
    );
  });

  it("lets the others run before the next test", () => {
    expect(run.logOf("hanging", "order")).toEqual(["db closed", "next test"]);
  });

  it("does the same in a concurrent test, whose values are torn down even if its body hangs", () => {
    expect(run.failureOf("a concurrent teardown hangs")).toContain('teardown of the lazy value "mailer"');
    expect(run.logOf("hanging-concurrent", "order")).toEqual(["db closed", "db closed"]);
  });
});

describe("a cycle that passes through an await", () => {
  it.each([
    ["awaiting > cycle", "a -> b -> a"],
    ["awaiting > concurrent cycle", "b -> a -> b"],
    ["half awaiting > cycle", "a -> b -> a"],
    ["itself > cycle", "a -> a. Call outer()"],
    ["eager > cycle", "a -> b -> a"],
  ])("is shown in %j", (title, cycle) => {
    expect(run.failureOf(title)).toContain(`depends on itself: ${cycle}`);
    expect(run.failureOf(title)).not.toContain("Exceeded timeout");
  });

  it("is not taken for one where the values settle", () => {
    expect(run.passed).toEqual(expect.arrayContaining(["no cycle > if one does not wait", "no cycle > once settled"]));
  });
});

describe("the trail", () => {
  it("gives each test that throws one object its own, and a plain test none", () => {
    expect(run.failureOf("plain")).not.toContain("Case");
    expect([1, 2].map((n) => run.failureOf(`one object (${n})`).match(/Case \d/g))).toEqual([["Case 1"], ["Case 2"]]);
  });

  it("keeps an error with private state whole", () => {
    expect(run.file("errors.test.js").printed).toMatch(/bad request[^]*Case 1[^]*Cause:\s+the cause/);
  });

  it("survives a getter that throws", () => {
    expect(run.failureOf("getter (1)")).toMatch(/has a getter\n\nCase 1 of errors.test.js:6/);
  });
});

it.each([
  ["with node:module mocked", "mocked.test.js:3"],
  ["after importing jest-circus", "circus.test.js:2"],
  ["after chdir", "chdir.test.js:2"],
])("leaves its trail %s", (title, place) => {
  expect(run.failureOf(`${title} (1)`)).toContain(
    `Case 1 of ${place}  { n: 1 }\nRerun: npx jest ${place.split(":")[0]}`,
  );
});

it("adds nothing to the promises in a lazy value", () => {
  const source = `
    const store = given("store", () => ({ ready: Promise.resolve() }));
    const fields = (promise) => Reflect.ownKeys(promise).map(String).filter((key) => key.includes("async_id"));
    it("t", () => { const before = fields(Promise.resolve()); expect(fields(store().ready)).toEqual(before); });`;
  expect(new Project({ "a.test.js": source }).run().passed).toEqual(["t"]);
});

it("finds the runner when a setup file has imported jest-circus", () => {
  const circus = require.resolve("jest-circus", { paths: [require.resolve("jest-config", { paths: [jestCli()] })] });
  const files = {
    "early.js": `require(${JSON.stringify(circus)}); require("jest-behaves").given.eager("n", () => 1);`,
    "a.test.js": 'it("t", () => expect(given.get("n")).toBe(1)); where([{ n: 2 }]).it(({ n }) => expect(n).toBe(1));',
  };
  const result = new Project(files, { setupFiles: ["./early.js", "jest-behaves/setup"] }).run();
  expect(result.passed).toEqual(["t"]);
  expect(result.failureOf("n: 2")).toContain("Case 1");
});

it("does not end a file while a concurrent test that has timed out is being torn down", () => {
  const source = `
    const slow = given("slow", () => 1, { teardown: async () => { await sleep(80); log("torn down", true); } });
    it.concurrent("hangs", async () => { slow(); await never(); }, 300);`;
  const run = runLogging({ "a.test.js": source }, {}, ["--forceExit"]);
  expect([run.failed, run.logOf("a", "torn down")]).toEqual([["hangs"], [true]]);
});
