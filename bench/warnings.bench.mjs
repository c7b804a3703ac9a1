import { makeProject, medianRound, timeRuns } from "./support/measure.mjs";

/** Right code that passes through each rule: overrides, unread values, groups, rows and ready-made matchers. */
const SUITE = `
  const { change } = require("jest-behaves/matchers");
  const name = given("name", () => "Ada");
  const user = subject("user", () => ({ name: name(), visits: [1, 2] }));
  given("unread", () => 1);
  const aUser = sharedExamples("a user", () => {
    const limit = given.default("limit", () => 5);
    it("has a name", () => expect(user().name).toBe(name()));
    it("has visits", () => expect(user().visits).toBeCorrectlySorted({ by: (visit) => visit }));
    it("is kept", () => expect(() => limit()).not.to(change(() => user().name)));
  });
  const sized = sharedExamples("sized", () => {
    const size = given("size", (outer) => outer() + 1);
    it("grows", () => expect(size()).toBeGreaterThan(0));
  });
  for (let n = 0; n < 1000; n++) {
    describe("user " + n, () => {
      given(name, () => "user " + n);
      itBehavesLike(aUser, customize(() => given("limit", () => n)));
    });
  }
  where(Array.from({ length: 2000 }, (_, size) => ({ size, label: "row" }))).itBehavesLike(sized);`;

export default function* warnings() {
  const projects = ["error", "off"].map((level) =>
    makeProject({ "a.test.js": SUITE }, { globals: { "jest-behaves": { warnings: level } } }),
  );
  const { ours, peer } = medianRound(...timeRuns(projects, 21));
  yield { work: "5,000 tests with no slip, against the same with warnings off", ours, peer, unit: "ms", atMost: 1.02 };
}
