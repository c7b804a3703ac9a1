// Mutation testing, run by hand, one area at a time: see CONTRIBUTING.md.
import fs from "node:fs";

// Each mutant runs all the tests of its area: [source folder, folders of __tests__].
const AREAS = {
  jest: ["src/jest", "{jest,around,failures,matching}"],
  failures: ["src/failures", "{failures,tables}"],
  contents: ["src/contents", "{contents,golden,matchers}"],
  groups: ["src/groups", "{groups,values,shared}"],
  values: ["src/values", "{values,around}"],
  matching: ["src/matching", "{matching,matchers}"],
  matchers: ["matchers", "matchers"],
  ...Object.fromEntries(
    ["around", "tables", "vocabularies", "golden", "doctest", "config", "cli", "eslint"].map((name) => [
      name,
      [`src/${name}`, name],
    ]),
  ),
};

const { AREA, EVERY = "1" } = process.env;
if (!Object.hasOwn(AREAS, AREA)) throw new Error(`Set AREA to one of ${Object.keys(AREAS).join(", ")}.`);
const [folder, tests] = AREAS[AREA];

/** The file, or every so many of its lines. */
function sampleOf(file) {
  if (EVERY === "1") return file;
  const lines = fs.readFileSync(file, "utf8").split("\n");
  return lines.flatMap((_, index) => ((index + file.length) % EVERY === 0 ? `${file}:${index + 1}-${index + 1}` : []));
}

const files = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));

const jest = {
  transform: { "\\.ts$": "ts-jest" },
  setupFiles: ["jest-behaves/setup"],
  roots: ["<rootDir>/__tests__"],
  testMatch: [`**/__tests__/${tests}/**/*.test.ts`],
  // The build has no declarations, and a mutant changes no type.
  testPathIgnorePatterns: ["types"],
  testTimeout: 60_000,
};

export default {
  mutate: files.flatMap((name) => sampleOf(`${folder}/${name}`)),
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
