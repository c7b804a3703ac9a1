// What differs most between versions of Node: module loading, stack traces and async contexts.
import { runTests } from "../../support/project";
import { outcomeOf, RIGHT_OUTCOME } from "./sample";
import { sampleProject } from "./transforms";

it.each([
  ["CommonJS", "jsdom"],
  ["native ESM", "node"],
])("gives the right verdicts and lines as %s under %s, through the command", (modules, testEnvironment) => {
  const isEsm = modules !== "CommonJS";
  const project = sampleProject("@swc/jest", { testEnvironment }, isEsm);
  const run = project.behaves(["--runInBand"], isEsm ? { NODE_OPTIONS: "--experimental-vm-modules" } : {});
  expect(outcomeOf(run)).toEqual(RIGHT_OUTCOME);
});

it("keeps each test's async context and lazy values apart", () => {
  const run = runTests(`
    const { AsyncLocalStorage } = require("node:async_hooks");
    const { aroundEach, currentTest } = require("jest-behaves");
    const storage = new AsyncLocalStorage();
    const title = given("title", () => currentTest().titles.at(-1));
    aroundEach((run) => storage.run(title(), run));
    const sees = (expected, wait) => async () => {
      await new Promise((resolve) => setTimeout(resolve, wait));
      expect([storage.getStore(), title()]).toEqual([expected, expected]);
    };
    it("plain", sees("plain", 0));
    it.concurrent("slow", sees("slow", 20));
    it.concurrent("quick", sees("quick", 0));
    it.concurrent("wrong", sees("slow", 0));`);
  expect(run.passed.sort()).toEqual(["plain", "quick", "slow"]);
  expect(run.failed).toEqual(["wrong"]);
});
