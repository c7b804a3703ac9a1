import "./offline.mjs";
import { withBehaves } from "jest-behaves/config";
import nextJest from "next/jest.js";

const createJestConfig = nextJest({ dir: "./" });

export default withBehaves(
  createJestConfig({
    testEnvironment: "jsdom",
    setupFilesAfterEnv: ["<rootDir>/jest.setup.ts"],
  }),
);
