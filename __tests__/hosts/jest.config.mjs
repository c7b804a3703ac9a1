// scripts/hosts.mjs runs these once for each host that it installs.
export default {
  rootDir: "../..",
  roots: ["<rootDir>/__tests__"],
  testMatch: ["**/*.host.ts", "**/{runner,around}/*.test.ts"],
  transform: { "\\.ts$": "ts-jest" },
  maxWorkers: "100%",
  testTimeout: 120_000,
};
