import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { spawnSync } from "node:child_process";
import { commandInHost, Project } from "../support/project";
import { commit, startWatching } from "../config/watching";

const TAGGED = {
  "a.test.js": `
    const { tags } = require("jest-behaves");
    describe("d", () => {
      tags("db");
      it("quick", () => {});
      it("long @slow", () => {});
    });
    where({ "row @net": { n: 1 }, bare: { n: 2 } }).it("row :n", () => {});`,
  "b.test.js": `
    it.only("focused @net", () => {});
    it("unfocused @net", () => {});`,
};

describe("without a usable Jest", () => {
  const cwd = fs.mkdtempSync(path.join(fs.realpathSync(os.tmpdir()), "empty-"));
  const run = (...args: string[]) =>
    spawnSync(process.execPath, [commandInHost(), ...args], { cwd, env: {}, encoding: "utf8" });
  afterAll(() => fs.rmSync(cwd, { recursive: true }));

  it("says so", () => {
    const stderr = `jest-behaves: Jest is not installed in ${cwd}. Install it with: npm install --save-dev jest\n`;
    expect(run()).toMatchObject({ status: 1, stderr });
  });

  it("refuses one that is too old, before loading it", () => {
    const old = new Project({ "node_modules/jest/package.json": '{ "version": "29.6.4" }' });
    const stderr = "jest-behaves needs Jest 29.7 or later, but this is Jest 29.6.4.\n";
    expect(old.exec([commandInHost()])).toMatchObject({ status: 1, stderr });
  });

  it("still helps", () => {
    expect(run("--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/file:line[^]*--tag[^]*--failed/) });
  });
});

describe("tags", () => {
  const project = new Project(TAGGED);

  it("must all hold, take either of a list, and leave .only in force", () => {
    const run = project.behaves(["--tag", "db,net,nte", "--tag", "~slow", "-i"]);
    expect(run).toMatchObject({ exitCode: 0, passed: expect.toContainExactly(["d > quick", "row 1", "focused @net"]) });
    expect(run.output).toContain('jest-behaves: No test of this run has the tag "nte". Did you mean "net"?');
  });
});

it("ends one of Jest's lists at an option of its own", () => {
  const project = new Project({ ...TAGGED, "e2e/a.test.js": "throw 1;" });
  const run = project.behaves(["--testPathIgnorePatterns", "e2e", "--tag", "net", "a.test"]);
  expect(run).toMatchObject({ exitCode: 0, passed: ["row 1"], files: ["a.test.js"] });
});

it("ends with the reasons of marks and skips, from workers too", () => {
  const project = new Project({
    "a.test.js": `
      const { mark } = require("jest-behaves");
      mark.skip(/key/, "its keys are text");
      mark.failing("expires", "it has no clock");
      it("key one", () => {});
      it("key two", () => {});
      it("expires", () => expect(1).toBe(2));`,
    "b.test.js": `it("t", () => require("jest-behaves").skip("no network"));`,
  });
  const { status, stderr } = project.exec([commandInHost(), "--maxWorkers=2", "--workerIdleMemoryLimit=1GB"]);
  expect(stderr.split("Ran all test suites.\n")[1]?.split("\n")).toEqual([
    "",
    "Skipped:",
    "  its keys are text (2 tests, a.test.js:2)",
    "  no network (1 test, b.test.js:1)",
    "",
    "Failing as expected:",
    "  it has no clock (1 test, a.test.js:3)",
    "",
  ]);
  expect(status).toBe(0);
});

describe("choosing nothing", () => {
  const project = new Project(TAGGED, { testFailureExitCode: 7 });

  where(
    ["args", "message"],
    [
      [["--tag", "DB"], '--tag DB chooses no test. No test of this run has the tag "DB". Did you mean "db"?'],
      [["a.test.js:4", "-t", "long"], "a.test.js:4 chooses no test. Each test is left out by a tag, a line, --failed"],
      [["a.test.js:1", "a.test.js:4"], "a.test.js:1 chooses no test. Give a line inside a test, a describe, a row"],
    ],
  ).it("fails the run: :args", ({ args, message }) => {
    expect(project.behaves([...args, "-i"])).toMatchObject({ exitCode: 7, output: expect.stringContaining(message) });
  });

  it("is said of one line that a tag has emptied, while another runs", () => {
    expect(project.behaves(["a.test.js:4", "a.test.js:5", "--tag", "slow"])).toMatchObject({
      exitCode: 0,
      passed: ["d > long @slow"],
      output: expect.stringContaining("a.test.js:4 chooses no test. Each test is left out by a tag"),
    });
  });

  it("is said where Jest finds no test file", () => {
    expect(project.exec([commandInHost(), "--tag", "db", "nowhere"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--tag db chooses no test. This run has no test file."),
    });
  });

  it("names the option that leaves the line's file out", () => {
    const files = {
      "src/a.test.js": 'it("t", () => {});',
      "src/e2e/b.test.js": 'where.file("cases.yaml").it(() => {});',
      "src/e2e/cases.yaml": "- { n: 1 }",
      "src/c.check.js": 'it("t", () => {});',
      "d.test.js": 'it("t", () => {});',
    };
    const narrow = new Project(files, { roots: ["src"], testPathIgnorePatterns: ["e2e"] });
    const run = narrow.behaves(["src/e2e/b.test.js:1", "src/e2e/cases.yaml:1", "src/c.check.js:1", "d.test.js:1"]);
    const rest = "and no test file imports it.";
    expect(run.output.match(/(?<=chooses no test. The configuration leaves out ).*/g)).toEqual([
      `src/e2e/b.test.js: it is not a test file (see testPathIgnorePatterns), ${rest}`,
      `src/e2e/b.test.js, which reads it: it is not a test file (see testPathIgnorePatterns), ${rest}`,
      `src/c.check.js: it is not a test file (see testMatch), ${rest}`,
      `d.test.js: it is not a test file (see roots), ${rest}`,
    ]);
    expect(run.exitCode).toBe(1);
  });

  it("is no error in one shard", () => {
    expect(project.behaves(["a.test.js:4", "--shard=2/2"])).toMatchObject({
      exitCode: 0,
      files: [],
      output: expect.stringContaining(
        "a.test.js:4 chooses no test. The other arguments leave out each test file that could use it.",
      ),
    });
  });
});

it("works through projects and workers, and keeps the user's reporter and result processor", () => {
  const settings = { transform: {}, setupFiles: ["jest-behaves/setup"], cacheDirectory: "../../cache" };
  const project = new Project(
    {
      ...TAGGED,
      "reporter.js": `module.exports = class { onRunComplete(_, all) { console.log("reported", all.numPassedTests); } };`,
      "processor.js": `module.exports = (all) => (console.log("processed", all.numPassedTests), all);`,
    },
    {
      projects: [
        { ...settings, testMatch: ["**/a.test.js"] },
        { ...settings, testMatch: ["**/b.test.js"], injectGlobals: true },
      ],
      reporters: ["./reporter.js"],
      testResultsProcessor: "./processor.js",
    },
  );
  const run = project.behaves(["a.test.js:4", "b.test.js:2", "--maxWorkers=2", "--workerIdleMemoryLimit=1GB"]);
  expect(run.passed).toContainExactly(["d > quick", "unfocused @net"]);
  expect(run.output).toMatch(/^reported 2\nprocessed 2\nTest results written to: .*\n$/);
});

it("fails a run in which a file ignored the choice", () => {
  const runner = `
    const { createEmptyTestResult } = require("@jest/test-result");
    const testResults = [{ ancestorTitles: [], title: "t", status: "passed", failureMessages: [] }];
    module.exports = async () => ({ ...createEmptyTestResult(), numPassingTests: 1, testResults });`;
  const project = new Project({ "a.test.js": "", "runner.js": runner }, { testRunner: "./runner.js" });
  expect(project.behaves(["--tag", "~slow"])).toMatchObject({
    exitCode: 1,
    output: expect.stringContaining("a.test.js ran without regard to the choice."),
  });
});

it("keeps to a line in watch mode, changed or not, and ends on a signal", async () => {
  const project = new Project(TAGGED);
  commit(project);
  const jest = startWatching(project, [commandInHost(), "a.test.js:4", "--watch"]);
  try {
    expect(await jest.nextRun()).toEqual(["quick: passed"]);
    project.write({ "a.test.js": TAGGED["a.test.js"].replace("quick", "renamed") });
    expect(await jest.nextRun()).toEqual(["renamed: passed"]);
  } finally {
    expect(await jest.stop()).toBe("SIGTERM");
  }
});

it.each(["--passWithNoTests", "--onlyChanged", "--changedSince=HEAD"])("lets a tag choose nothing under %s", (flag) => {
  const project = new Project({ "old.test.js": 'it("old", () => {});' });
  commit(project);
  project.write({ "new.test.js": 'it("new", () => {});' });
  expect(project.behaves(["--tag", "db", "-i"]).exitCode).toBe(1);
  expect(project.behaves(["--tag", "db", "-i", flag])).toMatchObject({
    exitCode: 0,
    passed: [],
    skipped: expect.arrayContaining(["new"]),
    output: expect.stringContaining('--tag db chooses no test. No test of this run has the tag "db".'),
  });
});
