import type { Config } from "jest";

// Tests and examples import the package by its name, so they run against build/.
const common: Config = {
  transform: { "\\.ts$": "ts-jest" },
  setupFiles: ["jest-behaves/setup"],
};

const config: Config = {
  testTimeout: 60_000,
  // Most of the time goes to child processes, so the default would leave a core idle.
  maxWorkers: "100%",
  projects: [
    {
      ...common,
      displayName: "tests",
      roots: ["<rootDir>/__tests__"],
      testMatch: ["**/*.test.ts"],
      globalSetup: "<rootDir>/__tests__/support/install.mjs",
    },
    { ...common, displayName: "examples", roots: ["<rootDir>/docs/examples"], testMatch: ["**/*.test.ts"] },
  ],
};

export default config;
