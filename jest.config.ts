/** @jest-config-loader-options {"transpileOnly": true} */
import type { Config } from "jest";

// Tests and examples import the package by its name, so they run against build/.
const common: Config = {
  transform: { "\\.ts$": "ts-jest" },
  setupFiles: ["jest-behaves/setup"],
  // As `withBehaves(config, { warnings: "error" })` would. That cannot be imported before the build.
  globals: { "jest-behaves": { warnings: "error" } },
};

const tests: Config = {
  ...common,
  roots: ["<rootDir>/__tests__"],
  globalSetup: "<rootDir>/__tests__/support/install.mjs",
};

const config: Config = {
  testTimeout: 60_000,
  // Most of the time goes to child processes, so the default would leave a core idle.
  maxWorkers: "100%",
  projects: [
    { ...tests, displayName: "quick", testMatch: ["**/*.test.ts", "!**/*.{slow,e2e}.test.ts"] },
    { ...tests, displayName: "slow", testMatch: ["**/*.slow.test.ts"] },
    { ...tests, displayName: "e2e", testMatch: ["**/*.e2e.test.ts"] },
    {
      ...common,
      displayName: "examples",
      roots: ["<rootDir>/docs/examples"],
      // A folder with a package.json of its own cannot find this package by its name.
      moduleNameMapper: { "^jest-behaves$": "<rootDir>/build/index.js" },
      // The others need a framework, and `npm run hosts` runs them.
      testMatch: ["**/*.test.ts", "!**/examples/{angular,react}/**"],
    },
  ],
};

export default config;
