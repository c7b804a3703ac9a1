import fs from "node:fs";
import path from "node:path";
import { makeProject, median, runJest } from "./support/measure.mjs";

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

const LOADS = [
  'require("jest-behaves/setup")',
  'require("jest-behaves/setup"); given',
  'require("jest-behaves/setup"); expect.toContainExactly([])',
  'require("jest-extended/all")',
];

export default function* setup() {
  const rounds = Array.from({ length: 3 }, () => LOADS.map(loadTime));
  const [entry, engine, whole, peer] = LOADS.map((_, side) => median(rounds.map((round) => round[side])));
  const against = { peer, unit: "ms" };
  yield { work: "The setup entry in each test file, against jest-extended's", ours: entry, ...against, atMost: 0.15 };
  yield { work: "The same, and the first use of a suite function", ours: engine, ...against };
  yield { work: "The same, and the first use of a ready-made matcher", ours: whole, ...against };
}
