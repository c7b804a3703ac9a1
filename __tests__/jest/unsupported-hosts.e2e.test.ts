import { tooOldJestMessage } from "../../src/jest/unsupported";
import { Project } from "../support/project";

describe("a Jest that is too old", () => {
  it.each(["29.6.4", "28.1.3", "9.9.0", "29.0.0-alpha.1"])("is %s", (version) => {
    expect(tooOldJestMessage(version)).toBe(`jest-behaves needs Jest 29.7 or later, but this is Jest ${version}.`);
  });

  it.each(["29.7.0", "29.10.0", "30.0.0-beta.3", "100.0.0", "of an unknown version"])("is not %s", (version) => {
    expect(tooOldJestMessage(version)).toBeUndefined();
  });

  const files = {
    "node_modules/jest/package.json": '{ "version": "29.5.0" }',
    "node_modules/jest/build/index.js": "",
    "a.test.js": 'require("jest-behaves"); it("t", () => {});',
  };

  it.each([[["jest-behaves/setup"]], [[]]])("fails the file, with the setup files %j", (setupFiles) => {
    const project = new Project(files, { setupFiles, globalSetup: "./pose.js" });
    const run = project.write({ "pose.js": 'module.exports = () => { require("jest/build"); };' }).run(["-i"]);
    expect(run.file("a.test.js").printed).toContain("jest-behaves needs Jest 29.7 or later, but this is Jest 29.5.0.");
  });

  it("does no harm if it is only installed", () => {
    expect(new Project(files).run().passed).toEqual(["t"]);
  });
});

it("loads under another runner, and says there what needs Jest's", () => {
  const script = `
    globalThis.describe = globalThis.it = () => {};
    const library = require("jest-behaves");
    require("jest-behaves/shared");
    const calls = {
      aroundEach: () => library.aroundEach((run) => run()),
      currentTest: () => library.currentTest(),
      given: () => library.given("n", () => 1),
      itBehavesLike: () => library.itBehavesLike("a group"),
      "mark.skip": () => library.mark.skip("t", "why"),
      skip: () => library.skip("why"),
      skipWhen: () => library.skipWhen(() => true),
      tags: () => library.tags("slow"),
    };
    for (const [name, call] of Object.entries(calls)) try { call(); } catch (error) { console.log(error.message.replace(name, "It")); }`;
  const { stdout, stderr } = new Project({ "script.js": script }).exec(["script.js"]);
  const message =
    "It needs Jest's runner, but this code is not running in a Jest test file. " +
    "Of jest-behaves, only matchers work elsewhere: pass asExtension({ ... }) to expect.extend.\n";
  expect(stderr + stdout).toBe(message.repeat(8));
});
