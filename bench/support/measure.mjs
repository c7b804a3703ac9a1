import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const jestBin = createRequire(import.meta.url).resolve("jest/bin/jest");
const projects = path.join(import.meta.dirname, "../../.scratch/local/projects");

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * What each of `sides` gave in each round. The order is reversed in every other round, so that a
 * machine whose speed drifts favours none.
 */
export function inTurns(sides, rounds) {
  const turns = sides.map((run) => ({ run, results: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const { run, results } of round % 2 ? turns.toReversed() : turns) results.push(run(round));
  }
  return turns.map(({ results }) => results);
}

/**
 * The two times of the round whose ratio is the median. A shared machine has slow spells, which both
 * turns of a round share. Two separate medians could each come from a different spell.
 */
export function medianRound(ours, peer) {
  const rounds = ours.map((time, round) => ({ ours: time, peer: peer[round] }));
  return rounds.toSorted((a, b) => a.ours / a.peer - b.ours / b.peer)[rounds.length >> 1];
}

/** The milliseconds that Jest took in each round, for each of `projects`. */
export function timeRuns(projects, rounds, ...options) {
  return inTurns(
    projects.map((folder) => () => runJest(folder, ...options).ms),
    rounds,
  );
}

/** The median of each figure that `runJest` gives, for each of `projects`. */
export function medianRuns(projects, rounds) {
  const sides = projects.map((folder) => () => runJest(folder));
  return inTurns(sides, rounds).map((runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((name) => [name, median(runs.map((run) => run[name]))])),
  );
}

/** Writes a project that has the setup entry, and returns its folder. */
export function makeProject(files, settings = {}) {
  fs.mkdirSync(projects, { recursive: true });
  const folder = fs.mkdtempSync(path.join(projects, "bench"));
  const setupFiles = [path.join(import.meta.dirname, "race.cjs"), "jest-behaves/setup"];
  const jest = { transform: {}, setupFiles, testTimeout: 600_000, ...settings };
  for (const [name, content] of Object.entries({ "package.json": JSON.stringify({ jest }), ...files })) {
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/**
 * Runs Jest in `folder`, in one process. Gives its time, its peak memory, and the figures that its
 * tests passed to `report`.
 */
export function runJest(folder, flags = [], { expectFailure = false } = {}) {
  const figuresFile = path.join(folder, "figures.jsonl");
  fs.writeFileSync(figuresFile, "");
  const node = ["--expose-gc", "--require", path.join(import.meta.dirname, "peak-memory.cjs")];
  const start = performance.now();
  const child = spawnSync(process.execPath, [...node, jestBin, "--runInBand", "--verbose=false", ...flags], {
    cwd: folder,
    env: { PATH: process.env.PATH, FIGURES: figuresFile },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const ms = performance.now() - start;
  if ((child.status !== 0) !== expectFailure) throw new Error(child.stderr.slice(-4000));
  const lines = fs.readFileSync(figuresFile, "utf8").trim().split("\n");
  return Object.assign({ ms }, ...lines.map((line) => JSON.parse(line)));
}
