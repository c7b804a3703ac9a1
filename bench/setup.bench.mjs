import fs from "node:fs";
import path from "node:path";
import { makeProject, median, runJest } from "./support/measure.mjs";

const FILES_EACH = 150;

/**
 * The median time that each of `codes` takes in a test file. One process runs them in turn, file
 * after file, since a machine's speed can drift between processes by more than they differ.
 */
function loadTimes(codes) {
  const tests = Array.from({ length: FILES_EACH * codes.length }, (_, n) => [
    `${n}.test.js`,
    "it('passes', () => {});",
  ]);
  const folder = makeProject(
    {
      ...Object.fromEntries(tests),
      "timed.js": `
        const loads = [${codes.map((code) => `() => { ${code}; }`).join(", ")}];
        const turn = /(\\d+)\\.test\\.js$/.exec(expect.getState().testPath)[1] % loads.length;
        const start = performance.now();
        loads[turn]();
        const taken = performance.now() - start;
        require("node:fs").appendFileSync(__dirname + "/times" + turn, taken + " ");`,
    },
    { setupFiles: [], setupFilesAfterEnv: ["./timed.js"] },
  );
  runJest(folder);
  const timesOf = (turn) => fs.readFileSync(path.join(folder, `times${turn}`), "utf8");
  return codes.map((_, turn) => median(timesOf(turn).trim().split(" ").map(Number)));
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
  const [peer, ...times] = loadTimes(codes);
  for (const [index, [work, , atMost]] of LOADS.entries()) yield { work, ours: times[index], peer, unit: "ms", atMost };
}
