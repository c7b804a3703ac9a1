// Mutation testing, run by hand, one area at a time: see docs/architecture.md.
// Each mutant reloads every test file of its area, so the areas are small: [source files, test files].
const AREAS = {
  groups: ["src/groups/*.ts", "groups/*"],
  values: ["src/values/*.ts", "{values/*,around/per-describe}"],
  doctest: [
    "src/doctest/{calls,claim-text,claims,compile,doc-comments,labels,markdown,runtime}.ts",
    "doctest/{claims,finding,require-claims}",
  ],
  dsl: [
    "src/matching/*.ts",
    "matching/{assert,composition,define,handles,jest-matchers,negating,nested,reasons,scoped}",
  ],
  contents: ["src/contents/*.ts", "{contents/{contents-of,dom},golden/comparing,matchers/change,tables/copies}"],
  golden: ["src/golden/*.ts", "golden/comparing"],
  tables: [
    "src/tables/{code,declare,row,table}/*.ts",
    "tables/{bad-input,building,copies,marks,rendering,template,titles,values}",
  ],
  files: ["src/tables/{convert,options,read,shape}/*.ts", "files/{bad-files,csv,every-case,folders,trees}"],
  small: ["matchers/{all,be-within,satisfy}.ts", "matchers/small-matchers"],
  sorted: ["matchers/be-correctly-sorted/*.ts", "matchers/be-correctly-sorted"],
  change: ["matchers/change/*.ts", "matchers/{change*,equality-testers}"],
  exactly: ["matchers/contain-exactly/*.ts", "matchers/{contain-exactly*,equality-testers}"],
  spec: ["matchers/follow-spec/*.ts", "spec/{claims,running}"],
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
