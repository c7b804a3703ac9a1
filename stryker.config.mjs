// Mutation testing, run by hand, one area at a time: see docs/architecture.md.
const AREAS = {
  matchers: {
    source: ["matchers/**/*.ts", "!matchers/{equality,golden,spec}/*", "!matchers/{follow-spec,match-golden-file}.ts"],
    tests: ["matchers"],
  },
  dsl: { source: ["src/matching/*.ts"], tests: ["matching"] },
  spec: { source: ["matchers/{equality,spec}/*", "matchers/follow-spec.ts"], tests: ["spec"] },
  golden: { source: ["matchers/golden/*", "matchers/match-golden-file.ts"], tests: ["golden"] },
  tables: { source: ["src/{tables,where}/*.ts"], tests: ["tables"] },
  files: { source: ["src/files/**/*.ts"], tests: ["files"] },
};

const { source, tests } = AREAS[process.env.AREA];

export default {
  mutate: source,
  buildCommand:
    "node scripts/build.mjs --no-types && node -e \"import('./__tests__/support/install.mjs').then((m) => m.default())\"",
  testRunner: "jest",
  jest: {
    // The tests import the bundles, so Jest sees no link from a test to a source file.
    enableFindRelatedTests: false,
    config: {
      transform: { "\\.ts$": "ts-jest" },
      setupFiles: ["jest-behaves/setup"],
      testMatch: tests.map((folder) => `**/__tests__/${folder}/*.test.ts`),
      testPathIgnorePatterns: ["(types|in-jest|trail|review)\\.test"],
      testTimeout: 60_000,
    },
  },
  reporters: ["json", "progress-append-only"],
  jsonReporter: { fileName: `reports/${process.env.AREA}.json` },
};
