// Mutation testing, run by hand, one area at a time: see docs/architecture.md.
import fs from "node:fs";

// Each mutant runs all the tests of its area: [source folders, test files].
const AREAS = {
  groups: [["src/groups"], "{groups/*,values/{in-groups,misuse},shared/faults,trail/trail}"],
  values: [["src/values"], "{values/*,around/*,runner/living,tables/values}"],
  around: [["src/around"], "{around/*,values/by-name}"],
  runner: [
    ["src/runner"],
    "{around/*,runner/{guards,living,other-tools},values/lifecycle,trail/trail,expectations/*,matching/{define,equalities-in-jest,handles,in-jest,nested,negating}}",
  ],
  doctest: [["src/doctest"], "doctest/{claims,edges,finding,in-jest,misuse,require-claims}"],
  matching: [["src/matching"], "{matching/!(types),matchers/{change,small-matchers}}"],
  contents: [
    ["src/contents"],
    "{contents/{contents-of,dom,edges},golden/{comparing,released},matchers/change*,tables/copies}",
  ],
  golden: [["src/golden"], "golden/*"],
  files: [
    ["convert", "options", "read", "shape"].map((name) => `src/tables/${name}`),
    "{files/{bad-files,csv,edges,every-case,folders,hints,trees},choosing/lines}",
  ],
  tables: [["code", "declare", "row", "table"].map((name) => `src/tables/${name}`), "tables/!(types)"],
  choosing: [["src/choosing", "src/command"], "choosing/{command,failed,lines}"],
  matchers: [["matchers", "matchers/be-correctly-sorted", "matchers/change", "matchers/contain-exactly"], "matchers/*"],
  spec: [["matchers/follow-spec"], "spec/*"],
};

const { AREA, EVERY = "1" } = process.env;
const [folders, tests] = AREAS[AREA];

/** The file, or every so many of its lines. */
function sampleOf(file) {
  if (EVERY === "1") return file;
  const lines = fs.readFileSync(file, "utf8").split("\n");
  return lines.flatMap((_, index) => ((index + file.length) % EVERY === 0 ? `${file}:${index + 1}-${index + 1}` : []));
}

const filesIn = (folder) => fs.readdirSync(folder).flatMap((name) => (name.endsWith(".ts") ? `${folder}/${name}` : []));

const jest = {
  transform: { "\\.ts$": "ts-jest" },
  setupFiles: ["jest-behaves/setup"],
  roots: ["<rootDir>/__tests__"],
  testMatch: [`**/__tests__/${tests}.test.ts`],
  testTimeout: 60_000,
};

export default {
  mutate: folders.flatMap(filesIn).flatMap(sampleOf),
  mutator: { excludedMutations: ["StringLiteral"] },
  buildCommand: "node scripts/install-locally.mjs --no-types",
  // Its comment would move the lines that tests pin.
  disableTypeChecks: false,
  // Stryker's runner for Jest cannot see what the tests in child processes cover.
  testRunner: "command",
  commandRunner: {
    command: `node node_modules/jest/bin/jest.js --bail --runInBand --config '${JSON.stringify(jest)}'`,
  },
  reporters: ["json", "progress-append-only"],
  jsonReporter: { fileName: `reports/${AREA}.json` },
};
