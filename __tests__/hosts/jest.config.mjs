// `npm run hosts` runs Jest with this configuration, and names the test files that each host runs.
export default {
  rootDir: "../..",
  roots: ["<rootDir>/__tests__"],
  testMatch: ["**/*.host.ts", "**/*.e2e.test.ts"],
  transform: { "\\.ts$": "ts-jest" },
  testTimeout: 120_000,
};
