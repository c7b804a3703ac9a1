import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { makeProject, runJest } from "./support/measure.mjs";

const race = path.join(import.meta.dirname, "support/race.cjs");
const vitest = path.join(createRequire(import.meta.url).resolve("vitest/package.json"), "../vitest.mjs");

// Both contestants are registered with one `expect`, and take turns in one process.
const contest = `
  require(${JSON.stringify(race)});
  const { asExtension, defineMatcher } = require("jest-behaves");
  const beMultipleOf = defineMatcher.value("beMultipleOf", (factor) => ({ match: (n) => n % factor === 0 }));
  module.exports = (expect) => {
    expect.extend(asExtension({ beMultipleOf }));
    expect.extend({
      toBeDivisibleBy(n, factor) {
        const pass = n % factor === 0;
        return { pass, message: () => "Expected " + n + (pass ? " not" : "") + " to be divisible by " + factor };
      },
    });
    const repeat = (work) => () => { for (let at = 0; at < 200; at++) work(at * 3); };
    report(race({
      ours: repeat((n) => expect(n).toBeMultipleOf(3)),
      peer: repeat((n) => expect(n).toBeDivisibleBy(3)),
    }, 301));
  };
`;

/** Runs Node in a project, and gives the figures that it reported. */
function runNode(files, args) {
  const folder = makeProject({ "contest.cjs": contest, ...files });
  const figures = path.join(folder, "figures.jsonl");
  const env = { PATH: process.env.PATH, FIGURES: figures };
  const child = spawnSync(process.execPath, args, { cwd: folder, env, encoding: "utf8" });
  if (child.status !== 0) throw new Error((child.stdout + child.stderr).slice(-4000));
  return JSON.parse(fs.readFileSync(figures, "utf8"));
}

const HOSTS = {
  Jest: () =>
    runJest(
      makeProject({ "contest.cjs": contest, "a.test.js": 'it("passes", () => require("./contest.cjs")(expect));' }),
    ),
  Vitest: () => {
    const test =
      'import { expect, it } from "vitest"; import run from "./contest.cjs"; it("passes", () => run(expect), 600_000);';
    return runNode({ "a.test.mjs": test }, [vitest, "run"]);
  },
  "the `expect` package": () =>
    runNode({ "main.js": 'require("./contest.cjs")(require("expect").expect);' }, ["main.js"]),
};

export default function* results() {
  for (const [host, run] of Object.entries(HOSTS)) {
    const { ours, peer } = run();
    yield {
      work: `200 passing matchers from \`asExtension\`, against hand-written ones, under ${host}`,
      ours,
      peer,
      unit: "ms",
      atMost: 1.05,
    };
  }
}
