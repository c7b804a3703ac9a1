import { Project } from "../../support/project";

const MATCHER = 'defineMatcher("toBeSlow", () => ({ match: async (isRight) => isRight }));';

const run = new Project({
  "retry.test.js": `
    ${MATCHER}
    jest.retryTimes(1);
    const broken = given("broken", () => 1, { teardown() { throw new Error("no teardown"); } });
    it.concurrent("forgets", async () => { expect(true).toBeSlow(); });
    it.concurrent("tears down", async () => { broken(); });
    it.concurrent("waits", async () => { await expect(true).toBeSlow(); });`,
  "forgets.test.js": `${MATCHER} beforeAll(() => { expect(false).toBeSlow(); }); it("a", () => {});`,
  "forgets-last.test.js": `${MATCHER} afterAll(() => { expect(true).toBeSlow(); }); it("b", () => {});`,
  "waits.test.js": `${MATCHER} beforeAll(() => expect(true).toBeSlow()); it("c", () => {});`,
}).run(["-i"]);

it("keeps the failures of a concurrent test through a retry", () => {
  expect(run.failed).toEqual(["forgets", "tears down"]);
  expect(run.failureOf("forgets").match(/An `await` is missing/g)).toHaveLength(1);
});

it("fails the file for a missing await outside a test", () => {
  for (const name of ["forgets.test.js", "forgets-last.test.js"]) {
    expect(run.file(name)).toEqual({ status: "failed", printed: expect.stringContaining("nothing awaited it") });
  }
  expect(run.file("waits.test.js")).toEqual({ status: "passed", printed: "" });
});
