import { runLogging } from "../support/logging";

const HEAD = 'const { aroundEach, currentTest, tags } = require("jest-behaves");';

const run = runLogging({
  "tags.test.js": `${HEAD}
    tags("top");
    const note = () => log("tags", currentTest().tags.join(" "));
    describe("a @db:main block", () => {
      it("@Fast mail@example.com (@no) @a,b @with-dash", note);
      where({ "named @row": { n: 1 } }).it(":n", note);
      sharedContext("slow", () => tags("slow", "top"));
      describe("context", () => { it("t", note); includeContext("slow"); });
    });`,
  "outcome.test.js": `${HEAD}
    jest.retryTimes(1);
    const seen = (where) => log(currentTest().titles.join("/"), where + " " + currentTest().failed);
    const value = given.eager("value", () => seen("eager"), { teardown: () => seen("teardown") });
    describe("d", () => {
      afterEach(() => seen("afterEach"));
      let tries = 0;
      it("flaky", () => { seen("body"); expect(++tries).toBe(2); });
    });`,
  "others.test.js": `${HEAD}
    const value = given("value", () => 1, { teardown: () => log(currentTest().titles[0], currentTest().failed) });
    it.concurrent("concurrent fails", async () => { value(); await sleep(5); throw new Error("no"); });
    it.concurrent("concurrent passes", async () => { value(); await sleep(10); });
    describe("outside", () => { beforeAll(() => sleep(50).then(currentTest)); it("t", () => {}); });
    describe("snapshot", () => { it("t", () => { value(); expect(1).toMatchInlineSnapshot("2"); }); });`,
});

it("has the tags of its describes, of its titles and of its row's name", () => {
  expect(run.logOf("tags", "tags")).toEqual(["top db:main Fast with-dash", "top db:main row", "top db:main slow"]);
});

it("says whether this try has failed, in the body, hooks and teardowns", () => {
  expect(run.logOf("outcome", "d/flaky")).toEqual([
    ...["eager false", "body false", "afterEach true", "teardown true"],
    ...["eager false", "body false", "afterEach false", "teardown false"],
  ]);
});

it("knows of a failed snapshot, and tells concurrent tests apart", () => {
  const keys = ["snapshot", "concurrent fails", "concurrent passes"];
  expect(keys.map((key) => run.logOf("others", key))).toEqual([[true], [true], [false]]);
});

it("is an error outside a test", () => {
  expect(run.failureOf("outside > t")).toContain("currentTest was called while no test was running.");
});
