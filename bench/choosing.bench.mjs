import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { inTurns, makeProject, medianRound } from "./support/measure.mjs";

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

/** The times of two whole processes, each `[folder, script, ...arguments]`. They take turns, after one run to fill the caches. */
function compare(ours, peer, rounds) {
  const times = inTurns([() => time(ours), () => time(peer)], rounds + 1).map((all) => all.slice(1));
  return { ...medianRound(...times), unit: "ms" };
}

/** The time of all the test files of each project. They take turns shard by shard, since a whole run takes minutes. */
function compareWhole(folders, shards = 20) {
  for (const folder of folders) time([folder, jest, "--listTests"]);
  const sides = folders.map((folder) => (round) => time([folder, jest, `--shard=${round + 1}/${shards}`]));
  const [ours, peer] = inTurns(sides, shards).map((times) => times.reduce((sum, ms) => sum + ms));
  return { ours, peer, unit: "ms" };
}

/** Row number `n` is on line `n` of `file`. */
function oneRow(file, files) {
  const folder = makeProject(files);
  return compare([folder, command, `${file}:5000`], [folder, jest, "a.test.js", "-t", "^row 5000$"], 15);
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
    ...compare([plain, command, "t1.test.js"], [plain, jest, "t1.test.js"], 41),
    atMost: 1.05,
  };
  yield {
    work: "`withBehaves` against a plain configuration, 1,000 files",
    ...compareWhole([extended, plain]),
    atMost: 1.05,
  };
  const related = ["--findRelatedTests", "t1.test.js"];
  yield {
    work: "`withBehaves` against a plain configuration, `--findRelatedTests` among 1,000 files",
    ...compare([extended, jest, ...related], [plain, jest, ...related], 41),
    atMost: 1.05,
  };
}
