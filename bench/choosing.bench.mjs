import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { makeProject, median } from "./support/measure.mjs";

const jest = createRequire(import.meta.url).resolve("jest/bin/jest");
const command = path.join(import.meta.dirname, "../.scratch/local/node_modules/jest-behaves/build/command.js");

const numbers = (size) => Array.from({ length: size }, (_, index) => index + 1);

function time([folder, ...args]) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [...args, "--runInBand", "--verbose=false"], {
    cwd: folder,
    env: { PATH: process.env.PATH },
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(String(stderr).slice(-4000));
  return performance.now() - start;
}

/** Median times of two whole processes, each `[folder, script, ...arguments]`. They take turns, after one run to fill the caches. */
function compare(ours, peer, rounds) {
  const runs = Array.from({ length: rounds + 1 }, () => [time(ours), time(peer)]).slice(1);
  return { ours: median(runs.map(([ms]) => ms)), peer: median(runs.map(([, ms]) => ms)), unit: "ms" };
}

/** Row number `n` is on line `n` of `file`. */
function oneRow(file, files) {
  const folder = makeProject(files);
  return compare([folder, command, `${file}:5000`], [folder, jest, "a.test.js", "-t", "^row 5000$"], 9);
}

function thousandFiles(config) {
  const tests = numbers(1000).map((n) => [`t${n}.test.js`, `it("adds", () => expect(${n} + 1).toBe(${n + 1}));`]);
  return makeProject({
    ...Object.fromEntries(tests),
    "package.json": "{}",
    "jest.config.js": `module.exports = ${config};`,
  });
}

export default function* choosing() {
  const rows = numbers(10_000).map((n) => `{ n: ${n} }`);
  const declare = `it("row :n", ({ n }) => expect(n).toBe(5000));`;
  yield {
    work: "One row of 10,000 by its line in the test file, against `jest -t`",
    ...oneRow("a.test.js", { "a.test.js": `where([${rows.join(",\n")}]).${declare}` }),
    atMost: 1,
  };
  yield {
    work: "One case of 10,000 by its line in a YAML file, against `jest -t`",
    ...oneRow("cases.yaml", {
      "a.test.js": `where.file("cases.yaml").${declare}`,
      "cases.yaml": rows.map((row) => `- ${row}\n`).join(""),
    }),
    atMost: 1,
  };

  const plain = thousandFiles("{ transform: {} }");
  const extended = thousandFiles(`require("jest-behaves/config").withBehaves({ transform: {} })`);
  yield {
    work: "The command with no choice against `jest`, one file",
    ...compare([plain, command, "t1.test.js"], [plain, jest, "t1.test.js"], 15),
    atMost: 1.05,
  };
  for (const folder of [plain, extended]) time([folder, jest, "--listTests"]);
  yield {
    work: "`withBehaves` against a plain configuration, 1,000 files",
    ours: time([extended, jest]),
    peer: time([plain, jest]),
    unit: "ms",
    atMost: 1.05,
  };
  const related = ["--findRelatedTests", "t1.test.js"];
  yield {
    work: "`withBehaves` against a plain configuration, `--findRelatedTests` among 1,000 files",
    ...compare([extended, jest, ...related], [plain, jest, ...related], 15),
    atMost: 1.05,
  };
}
