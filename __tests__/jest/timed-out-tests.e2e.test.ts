import { runLogging } from "../support/logging";
import { tracesTests } from "../support/versions";

const LATE = `
  const { currentTest, skip } = require("jest-behaves");
  const cart = given("cart", () => []);
  let resume;
  const paused = new Promise((resolve) => (resume = resolve));
  const attempt = (work) => { try { work(); log("late", "nothing thrown"); } catch (error) { log("late", error.message); } };
  const late = async () => { await paused; attempt(() => cart().push("late")); };
  const next = async () => { resume(); await sleep(10); expect(cart()).toEqual([]); };`;

const run = runLogging({
  "late.test.js": `${LATE}
    it("slow", async () => { await late(); attempt(currentTest); attempt(() => skip("why")); }, 20);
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
});

describe("a test that has timed out", () => {
  const itIfTraced = tracesTests ? it : it.skip;

  itIfTraced("gets an error of its own for a late read", () => {
    const advice =
      'came too late: its test, "slow", has timed out. Give the test a longer timeout, or make it end sooner.';
    expect(run.logOf("late", "late")).toEqual([
      `A read of the lazy value "cart" ${advice}`,
      `A call of currentTest ${advice}`,
      `A call of skip ${advice}`,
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
