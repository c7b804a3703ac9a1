import { runLogging } from "../support/logging";

const HEAD = 'const { aroundEach, currentTest, skipWhen } = require("jest-behaves");';

const run = runLogging(
  {
    "skipping.test.js": `${HEAD}
      describe("down", () => {
        const db = given.perDescribe("db", async () => ({ isUp: false }));
        for (const hook of [beforeEach, afterEach]) hook(() => log("ran", "hook"));
        aroundEach((run) => (log("ran", "around"), run()));
        it("plain", () => log("ran", "plain"));
        it("snapshot", () => expect(1).toMatchSnapshot());
        it.concurrent("concurrent", async () => log("ran", "concurrent"));
        describe("inner", () => { skipWhen(() => false); where([{ n: 1 }]).it("row", () => log("ran", "row")); });
        skipWhen(() => !db().isUp);
      });
      describe("each time", () => {
        let isBroken = false;
        skipWhen(() => isBroken);
        it("first", () => { isBroken = true; });
        it("second", () => {});
      });
      sharedExamples("a feature", (has) => { skipWhen(() => !has); it.concurrent("works", async () => {}); });
      itBehavesLike("a feature", true);
      itBehavesLike("a feature", false);`,
    "__snapshots__/skipping.test.js.snap":
      "// Jest Snapshot v1, https://goo.gl/fbAQLP\n\nexports[`down snapshot 1`] = `1`;\n",
    "unasked.test.js": `${HEAD}
      skipWhen(() => (log("asked", true), true));
      it.skip("skipped", () => {});
      it.todo("to do");
      it("left out by name", () => {});
      describe.skip("skipped block", () => { it("t", () => {}); });
      describe("broken", () => { beforeAll(() => { throw new Error("no set-up"); }); it("t", () => {}); });`,
    "current.test.js": `${HEAD}
      skipWhen(() => (log("seen", currentTest()), currentTest().tags.includes("net")), "offline");
      it.concurrent("slow", () => sleep(20));
      it.concurrent("fetches @net", async () => {});`,
    "focused.test.js": `${HEAD} skipWhen(() => (log("asked", true), true)); it("unfocused", () => {}); it.only("focused", () => {});`,
    "retries.test.js": `${HEAD}
      jest.retryTimes(1);
      let hasFailed = false;
      skipWhen(() => hasFailed);
      it("is not skipped on a retry", () => { hasFailed = true; throw new Error("still wrong"); });`,
    "misuse.test.js": `${HEAD}
      const user = given("user", () => 1);
      const when = (title, condition, declare = it) => describe(title, () => { skipWhen(condition); declare("t", async () => log("ran", title)); });
      when("nothing", () => {});
      when("text", () => "yes");
      when("promise", async () => true);
      when("query", () => ({ then: () => log("ran", "then") }));
      when("per test", () => user() === 1);
      when("throws", () => { throw new Error("cannot tell"); }, it.concurrent);`,
  },
  {},
  ["-u", "-t", "^(?!left out)"],
);

it("skips every kind of test, and runs none of its hooks", () => {
  expect(run.skipped).toEqual(expect.arrayContaining(["down > plain", "down > concurrent", "down > inner > row (1)"]));
  expect(run.logOf("skipping", "ran")).toEqual([]);
  expect(run.file("skipping.test.js").status).toBe("passed");
});

it("keeps a skipped test's snapshot", () => {
  expect(run.project.read("__snapshots__/skipping.test.js.snap")).toContain("down snapshot 1");
});

it("is asked for each test, and for each inclusion", () => {
  const titles = [
    "each time > first",
    "each time > second",
    ...[true, false].map((has) => `behaves like a feature (${has}) > works`),
  ];
  expect(titles.map(run.statusOf)).toEqual(["passed", "pending", "passed", "pending"]);
});

it("is not asked about a test that would not run", () => {
  expect(run.logOf("unasked", "asked")).toEqual([]);
  expect([run.logOf("focused", "asked"), run.statusOf("focused")]).toEqual([[true], "pending"]);
});

it("knows the test that is about to start, while another one runs", () => {
  expect(run.logOf("current", "seen")).toEqual([
    { titles: ["slow"], tags: [], failed: false },
    { titles: ["fetches @net"], tags: ["net"], failed: false },
  ]);
  expect(run.ranIn("current.test.js")).toEqual(["slow"]);
});

it("hides no failure", () => {
  expect(run.failureOf("broken > t")).toContain("no set-up");
  expect(run.failureOf("is not skipped on a retry")).toContain("still wrong");
});

it.each([
  ["nothing", "The condition of skipWhen at misuse.test.js:3 returned undefined. Return true or false."],
  ["text", 'returned "yes". Return true or false.'],
  ["promise", "returned a promise. Return true or false. Await what it needs in given.perDescribe or beforeAll."],
  ["query", "returned a promise."],
  ["per test", 'The condition of skipWhen read the lazy value "user", which each test builds for itself.'],
  ["throws", "cannot tell"],
])("fails the test, without running it, for the condition %j", (title, message) => {
  expect(run.failureOf(`${title} > t`)).toContain(message);
  expect(run.logOf("misuse", "ran")).toEqual([]);
});
