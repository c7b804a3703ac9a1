// Mutation testing, run by hand, one area at a time: see docs/architecture.md.
// Each mutant reloads every test file of its area, so the areas are small: [source files, test files].
const AREAS = {
  small: ["matchers/{all,be-within,satisfy,numbers/*}.ts", "matchers/small-matchers"],
  sorted: ["matchers/{be-correctly-sorted,sorting/*}.ts", "matchers/be-correctly-sorted"],
  change: ["matchers/{change,changes/*}.ts", "matchers/{change*,equality-testers}"],
  exactly: ["matchers/{contain-exactly,pairing/*,collections/*}.ts", "matchers/{contain-exactly*,equality-testers}"],
  spec: ["matchers/{follow-spec,spec/*,equality/*}.ts", "spec/{claims,running}"],
  golden: ["matchers/{match-golden-file,golden/*}.ts", "golden/comparing"],
  dsl: ["src/matching/*.ts", "matching/{assert,composition,define,jest-matchers}"],
  tables: ["src/tables/*.ts", "tables/{bad-input,building,copies,marks,rendering,titles,values}"],
  where: ["src/where/*.ts", "tables/{bad-input,building,properties,template}"],
  csv: ["src/files/{convert,numbers,csv/*}.ts", "files/{csv,trees}"],
  trees: ["src/files/tree/*.ts", "files/trees"],
  disk: ["src/files/{data-file,decode,disk,file,folder,formats,limits,options}.ts", "files/bad-files"],
  pinning: ["src/files/pin*.ts", "files/pin-cases"],
};

const [source, tests] = AREAS[process.env.AREA];

export default {
  mutate: [source],
  mutator: { excludedMutations: ["StringLiteral"] },
  buildCommand:
    "node scripts/build.mjs --no-types && node -e \"import('./__tests__/support/install.mjs').then((m) => m.default())\"",
  // Its comment would move the lines that tests pin.
  disableTypeChecks: false,
  testRunner: "jest",
  jest: {
    // The tests import the bundles, so Jest sees no link from a test to a source file.
    enableFindRelatedTests: false,
    config: {
      transform: { "\\.ts$": "ts-jest" },
      setupFiles: ["jest-behaves/setup"],
      testMatch: [`**/__tests__/${tests}.test.ts`],
      testTimeout: 60_000,
    },
  },
  reporters: ["json", "progress-append-only"],
  jsonReporter: { fileName: `reports/${process.env.AREA}.json` },
};
