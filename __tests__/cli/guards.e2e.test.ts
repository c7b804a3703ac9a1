import { commandInHost, Project, resolveInHost } from "../support/project";

// Each takes one of Jest's internals away in the process that then starts Jest.
const SABOTAGE = `
  const from = (file) => require("node:module").createRequire(file);
  const coreFile = from(${JSON.stringify(resolveInHost("jest"))}).resolve("@jest/core");
  const core = require(coreFile);
  const { prototype: search } = core.SearchSource;`;
const CONFIG = 'module.exports = require("jest-behaves/config").withBehaves({ transform: {} });';

// prettier-ignore
where(["names", "program", "source"], [
  ["SearchSource", commandInHost(), "delete search.findTestsByPaths;"],
  ["TestScheduler", commandInHost(), "core.createTestScheduler({ reporters: [] }, {}).then((made) => delete Object.getPrototypeOf(made).addReporter);"],
  ["SearchSource.findRelatedTests", resolveInHost("jest/bin/jest"), "delete search.findRelatedTests;"],
  ["the class of jest-haste-map", resolveInHost("jest/bin/jest"), 'const { default: map } = from(coreFile)("jest-haste-map"); const { create } = map; map.create = (options) => (delete map.create, create(options));'],
  ["the options of jest-cli", commandInHost(), `const file = from(${JSON.stringify(resolveInHost("jest"))}).resolve("jest-cli"); require(file); require.cache[file].exports = {};`],
  ["CoverageReporter", commandInHost(), 'from(coreFile)("@jest/reporters").CoverageReporter.prototype.onRunComplete = undefined;'],
]).it("refuses a Jest without :names", ({ names, program, source }) => {
  const project = new Project({
    "package.json": "{}",
    "jest.config.js": CONFIG,
    "a.test.js": 'it("t", () => {});',
    "sabotage.js": `${SABOTAGE}\n${source}`,
  });
  expect(project.exec(["--require", "./sabotage.js", program, "--no-watchman", "--no-cache", "--coverage"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(`jest-behaves relies on ${names}, which does not work as expected in Jest \\d`),
  });
});

it("fails a file in which Jest lacks what choosing relies on", () => {
  const tests = `it("one", () => {});\nit("two", () => {});\n`;
  const state = `global[Object.getOwnPropertySymbols(global).find((key) => key.description === "JEST_STATE_SYMBOL")]`;
  const project = new Project({
    "focus.test.js": `${tests}delete ${state}.hasFocusedTests;`,
    "mode.test.js": `${tests}delete ${state}.rootDescribeBlock.children[1].mode;`,
    "snapshots.test.js": `${tests}delete expect.getState().snapshotState._uncheckedKeys;`,
  });
  const run = project.behaves(["focus.test.js:1", "mode.test.js:1", "snapshots.test.js:1", "-i"]);
  expect(run.files.map((file) => /relies on (.*), which/.exec(run.file(file).printed)?.[1])).toEqual([
    "jest-circus's hasFocusedTests",
    "the mode of jest-circus's tests",
    "the unchecked keys of jest-snapshot",
  ]);
});
