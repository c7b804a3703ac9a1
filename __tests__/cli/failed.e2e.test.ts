import fs from "node:fs";
import { commandInHost, Project } from "../support/project";

const plainProject = (files: Record<string, string>) => new Project(files, { setupFiles: [], cacheDirectory: "cache" });
const failing = (title: string) => `it("${title}", () => expect(1).toBe(2));`;
const passing = (title: string) => `it("${title}", () => {});`;

it("reruns the tests that failed and the files that crashed, until none is left", () => {
  const project = plainProject({
    "a.test.js": [passing("good"), failing("fixed"), failing("stubborn"), failing("deleted")].join("\n"),
    "crashes.test.js": "throw new Error();",
    "moved.test.js": failing("moved"),
    "sound.test.js": passing("sound"),
  });
  expect(project.behaves(["-i"]).exitCode).toBe(1);

  project.write({
    "a.test.js": [`it.only("good", () => {});`, passing("fixed"), failing("stubborn")].join("\n"),
    "crashes.test.js": passing("one") + passing("two"),
  });
  fs.rmSync(project.path("moved.test.js"));
  const second = project.behaves(["--failed", "-i"]);
  expect(second).toMatchObject({ exitCode: 1, failed: ["stubborn"], files: ["a.test.js", "crashes.test.js"] });
  expect(second.passed).toContainExactly(["good", "fixed", "one", "two"]);
  expect(second.output).toContain(
    '"deleted" failed last time, but a.test.js no longer declares it. That file is rerun whole.',
  );
  expect(second.output).toContain("moved.test.js failed last time, but is no longer a test file.");

  project.write({ "a.test.js": passing("fixed") + passing("stubborn") });
  expect(project.behaves(["--failed"])).toMatchObject({ exitCode: 0, passed: ["stubborn"], files: ["a.test.js"] });
  expect(project.behaves(["--failed"])).toMatchObject({
    exitCode: 0,
    files: [],
    output: expect.stringContaining("jest-behaves: Nothing to rerun: no failed test is left from the last run."),
  });
});

it("reruns a shard's own failures, whichever shard ran last", () => {
  const project = plainProject(
    Object.fromEntries(["a", "b", "c", "d"].map((name) => [`${name}.test.js`, passing(name)])),
  );
  const [first = "", second = ""] = project.list(["--shard=1/2"]);
  project.write({ [first]: failing("one"), [second]: failing("two") });
  expect(["1/2", "2/2"].map((shard) => project.behaves([`--shard=${shard}`, "-i"]).exitCode)).toEqual([1, 0]);
  expect(project.behaves(["--shard", "1/2", "--failed", "-i"]).failed).toContainExactly(["one", "two"]);
});

it("records a run that --bail ends, and no run in which nothing ran", () => {
  const project = plainProject({ "a.test.js": failing("bad") });
  const command = (...args: string[]) => project.exec([commandInHost(), "--no-watchman", ...args]);
  expect([command("--bail").status, command("--tag", "typo").status]).toEqual([1, 1]);
  expect(command("--failed", "--tag", "typo").status).toBe(1);
  expect(command("--failed", "--listTests").stdout).toBe(`${project.path("a.test.js")}\n`);

  const [record, ...litter] = fs.readdirSync(project.path("cache")).filter((name) => name.includes("behaves"));
  expect(litter).toEqual([]);
  project.write({ [`cache/${record}`]: "{" });
  expect(command("--failed")).toMatchObject({
    status: 1,
    stderr: `jest-behaves: The record of failed tests, ${project.path(`cache/${record}`)}, is corrupt. Run jest-behaves without --failed to replace it.\n`,
  });
});

it("reruns only the failed test, whatever .only says, and a crashed file whole", () => {
  const project = plainProject({ "a.test.js": passing("good") + failing("bad"), "b.test.js": "throw 1;" });
  project.behaves(["-i"]);
  const focused = `it.only("good", () => {});`;
  project.write({ "a.test.js": focused + failing("bad"), "b.test.js": focused + failing("unfocused") });
  const run = project.behaves(["--failed", "-i"]);
  expect([run.ranIn("a.test.js"), run.ranIn("b.test.js")]).toEqual([["bad"], ["good", "unfocused"]]);
});

it("forgets no failure that a filter left out", () => {
  const project = plainProject({ "a.test.js": failing("one") + failing("two"), "e2e/b.test.js": failing("slow") });
  project.behaves(["-i"]);
  project.write({ "a.test.js": passing("one") + failing("renamed") });
  const filtered = project.behaves(["--failed", "--testPathIgnorePatterns=e2e", "-t", "one"]);
  expect(filtered).toMatchObject({ exitCode: 0, passed: ["one"] });
  expect(filtered.output).toContain(
    "e2e/b.test.js failed last time, but the configuration leaves it out. It stays on record.",
  );
  expect(project.behaves(["--failed", "-i"]).failed).toContainExactly(["renamed", "slow"]);
});

it("leaves coverage files alone if there is nothing to rerun", () => {
  const project = plainProject({ "a.test.js": `require("./lib");${failing("bad")}`, "lib.js": "exports.n = 1;" });
  const flags = ["--coverage", "--coverageProvider=v8", "--coverageReporters=json-summary"];
  const rerun = (...args: string[]) => project.behaves(["--failed", ...flags, ...args]).exitCode;
  const summary = "coverage/coverage-summary.json";
  project.behaves();
  project.write({ [summary]: "earlier", "a.test.js": `require("./lib");${passing("bad")}` });
  expect([rerun("-t", "other"), project.read(summary)]).toEqual([0, "earlier"]);
  expect([rerun(), project.coverage().lines]).toEqual([0, 100]);
  project.write({ [summary]: "earlier" });
  expect([rerun(), project.read(summary)]).toEqual([0, "earlier"]);
});
