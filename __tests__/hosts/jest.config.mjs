// scripts/hosts.mjs runs these once for each host that it installs.
export default {
  rootDir: "../..",
  roots: ["<rootDir>/__tests__/hosts"],
  testMatch: ["**/*.host.ts"],
  transform: { "\\.ts$": "ts-jest" },
  maxWorkers: "100%",
  testTimeout: 120_000,
};
