import fs from "node:fs";
import path from "node:path";
import { makeProject, median, runJest } from "./support/measure.mjs";

const FILES = 60;

/** The median time that `entry` takes to load in a test file, over one process that runs many. */
function loadTime(entry) {
  const tests = Array.from({ length: FILES }, (_, n) => [`${n}.test.js`, "it('passes', () => {});"]);
  const folder = makeProject(
    {
      ...Object.fromEntries(tests),
      "timed.js": `
        const start = performance.now();
        require(${JSON.stringify(entry)});
        const taken = performance.now() - start;
        require("node:fs").appendFileSync(__dirname + "/times.txt", taken + " ");`,
    },
    { setupFiles: [], setupFilesAfterEnv: ["./timed.js"] },
  );
  runJest(folder);
  return median(fs.readFileSync(path.join(folder, "times.txt"), "utf8").trim().split(" ").map(Number));
}

export default function* setup() {
  const rounds = Array.from({ length: 3 }, () => [loadTime("jest-behaves/setup"), loadTime("jest-extended/all")]);
  const [ours, peer] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  yield { work: "The setup entry in each test file, against jest-extended's", ours, peer, unit: "ms", atMost: 0.15 };
}
