import { runLogging } from "../support/logging";

const run = runLogging({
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

it("does not end a file while a concurrent test that has timed out is being torn down", () => {
  const source = `
    const slow = given("slow", () => 1, { teardown: async () => { await sleep(80); log("torn down", true); } });
    it.concurrent("hangs", async () => { slow(); await never(); }, 300);`;
  const run = runLogging({ "a.test.js": source }, {}, ["--forceExit"]);
  expect([run.failed, run.logOf("a", "torn down")]).toEqual([["hangs"], [true]]);
});
