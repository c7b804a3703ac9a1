import { runTests } from "../../support/project";
import type { Run } from "../../support/report";

let run: Run;

beforeAll(() => {
  const header = `const { matchers, not } = require("jest-behaves");
    const { change } = require("jest-behaves/matchers");
    const pay = async () => { throw new Error("no funds"); };
    const unchanged = not(change(() => 1));`;
  run = runTests(
    `${header}
    expect.extend({ async toThrowLater(call) { return { pass: await call().then(() => false, () => true) }; } });
    it("alone", () => { expect(pay).to(matchers.throw("no funds")); });
    it("negated", () => { expect(pay).not.to(matchers.throw()); });
    it("first", () => { expect(pay).to(matchers.throw("no funds").and(unchanged)); });
    it("last", () => expect(pay).to(unchanged.and(matchers.throw("no funds"))));
    it("negated, and waited for", () => expect(pay).to(not(matchers.throw()).and(unchanged)));
    it("beside an or", () => { expect(pay).to(matchers.throw().or(expect.any(Function))); });
    it("in a negated equality", () => { expect([pay]).not.toEqual([matchers.throw()]); });
    it("resolves", () => expect(async () => {}).to(not(matchers.throw()).and(unchanged)));
    it("pins the advice", () => { expect(() => expect(pay).to(matchers.throw())).toThrow(".rejects"); });
    it("is judged by a matcher that waits", () => expect(pay).to(matchers.throwLater()));
    it("runs a query only for a part that waits for it, and then once", async () => {
      const query = { then: jest.fn((resolve) => resolve()) };
      expect(() => query).to(not(matchers.throw()).and(expect.any(Function)));
      await new Promise(setImmediate);
      expect(query.then).not.toHaveBeenCalled();
      await expect(() => query).to(unchanged.and(not(matchers.throw())).and(not(change(() => 2))));
      expect(query.then).toHaveBeenCalledTimes(1);
    });`,
    {
      "late.test.js": `${header}
        let reject;
        it("ends before the rejection", () => { expect(() => new Promise((_, no) => (reject = no))).not.to(matchers.throw()); });
        it("comes next", () => { reject(new Error("no funds")); });`,
    },
    ["-i"],
  );
});

it.each(["alone", "negated", "first", "last", "negated, and waited for", "beside an or", "in a negated equality"])(
  "fails the test whose function rejects under matchers.throw, and advises .rejects once: %s",
  (title) => {
    expect(run.failureOf(title).match(/write await expect\(fn\(\)\)\.rejects\.to\(matchers\.throw/g)).toHaveLength(1);
  },
);

it("says what the promise rejected with, where the assertion itself passed", () => {
  expect(run.failureOf("negated")).toContain('The function returned a promise, which rejected with "no funds".');
});

it("passes the other tests", () => {
  expect(run.failed).toHaveLength(7);
  expect(run.passed).toHaveLength(6);
});

it("fails the file, and no other test, for a rejection that comes after its test", () => {
  expect(run.file("late.test.js")).toEqual({
    status: "failed",
    printed: expect.stringContaining('rejected with "no funds"'),
  });
});
