import { makeProject, medianRound, timeRuns } from "./support/measure.mjs";

const TESTS = "for (let n = 0; n < 10000; n++) it(`test ${n}`, () => { expect(depth).toBe(1); });";

export default function* around() {
  const wrapper = "aroundEach(async (run) => { depth++; await run(); depth--; });";
  const hooks = "beforeEach(() => { depth++; }); afterEach(() => { depth--; });";
  const projects = [
    makeProject({ "a.test.js": `const { aroundEach } = require("jest-behaves"); let depth = 0; ${wrapper} ${TESTS}` }),
    makeProject({ "a.test.js": `let depth = 0; ${hooks} ${TESTS}` }),
  ];
  const { ours, peer } = medianRound(...timeRuns(projects, 15));
  const work = "10,000 tests under one `aroundEach`, against a `beforeEach` and an `afterEach`";
  yield { work, ours, peer, unit: "ms", atMost: 1.15 };
}
