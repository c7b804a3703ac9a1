import fs from "node:fs";
import path from "node:path";
import { inTurns, makeProject, median, runJest } from "./support/measure.mjs";

const FILES = 60;

/** The median time that `code` takes in a test file, over one process that runs many. */
function loadTime(code) {
  const tests = Array.from({ length: FILES }, (_, n) => [`${n}.test.js`, "it('passes', () => {});"]);
  const folder = makeProject(
    {
      ...Object.fromEntries(tests),
      "timed.js": `
        const start = performance.now();
        ${code};
        const taken = performance.now() - start;
        require("node:fs").appendFileSync(__dirname + "/times.txt", taken + " ");`,
    },
    { setupFiles: [], setupFilesAfterEnv: ["./timed.js"] },
  );
  runJest(folder);
  return median(fs.readFileSync(path.join(folder, "times.txt"), "utf8").trim().split(" ").map(Number));
}

const SETUP = 'require("jest-behaves/setup")';
const LOADS = [
  ["The setup entry in each test file, against jest-extended's", SETUP, 0.15],
  [
    "The same, and a first `sharedExamples` and `given`",
    `${SETUP}; sharedExamples("g", () => {}); given("n", () => 1)`,
    0.3,
  ],
  ["The same, and a first table", `${SETUP}; where([{ n: 1 }]).it(() => {})`, 0.4],
  ["The same, and a first ready-made matcher", `${SETUP}; expect([1]).toContainExactly([1])`, 0.4],
];

export default function* setup() {
  const codes = ['require("jest-extended/all")', ...LOADS.map(([, code]) => code)];
  const sides = codes.map((code) => () => loadTime(code));
  const [peer, ...times] = inTurns(sides, 3).map(median);
  for (const [index, [work, , atMost]] of LOADS.entries()) yield { work, ours: times[index], peer, unit: "ms", atMost };
}
