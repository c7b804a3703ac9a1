import path from "node:path";
import { commandInHost, Project } from "../support/project";

const IN_ORDER = `
  module.exports = class extends require("@jest/test-sequencer").default {
    sort(tests) { return tests.toSorted((a, b) => a.path.localeCompare(b.path)); }
  };`;

/** Three test files that run in order. The second runs `middle`. */
function projectWith(middle: string, setup = "") {
  const files = {
    "a.test.js": `it("a", () => {});`,
    "b.test.js": `it("b", () => { ${middle} });`,
    "c.test.js": `it("c", () => {});`,
    "order.js": IN_ORDER,
    "setup.js": `module.exports = () => { ${setup} };`,
  };
  const settings = { setupFiles: [], cacheDirectory: "cache", testSequencer: "./order.js", globalSetup: "./setup.js" };
  const project = new Project(files, settings);
  const command = (...args: string[]) => project.exec([commandInHost(), "--no-watchman", "-i", ...args]);
  const listed = (...args: string[]) =>
    Array.from(command("--listTests", ...args).stdout.match(/.+/g) ?? [], (file) => path.basename(file, ".test.js"));
  return { command, listed };
}

const KILL = `process.kill(process.pid, "SIGKILL");`;

where({
  "--bail": { middle: "throw 1;", flags: ["--bail"] },
  "process.exit": { middle: "process.exit(0);", flags: [] },
  "a signal": { middle: KILL, flags: [] },
}).it("leaves the unfinished files to --failed", ({ middle, flags }) => {
  const { command, listed } = projectWith(middle);
  command(...flags);
  expect(listed("--failed")).toEqual(["b", "c"]);
});

it("leaves every file to --failed if globalSetup throws, however often", () => {
  const { command, listed } = projectWith("", `throw new Error("down");`);
  expect([command().status, command("--failed").status]).toEqual([1, 1]);
  expect(listed("--failed")).toEqual(["a", "b", "c"]);
});

it("leaves only its own files to --failed if a shard ends in globalSetup", () => {
  const { command, listed } = projectWith("", KILL);
  expect(command("--shard=2/3").signal).toBe("SIGKILL");
  expect(listed("--shard=2/3")).toEqual(listed("--failed"));
  expect(listed("--failed")).toHaveLength(1);
});
