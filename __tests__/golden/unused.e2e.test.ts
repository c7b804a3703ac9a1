import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { generatedFolderOf } from "../../src/golden/folder";
import { removalCommand } from "../../src/golden/removal";
import { Project } from "../support/project";
import type { Run } from "../support/report";

const ODD = "it's $(touch made) `a`.test.js";
const STALE = "gone-0123abcd.txt";
const USES_ONE = 'it("日本語", () => expect("a").toMatchGoldenFile());';

const sources = {
  [ODD]: `console.warn = () => { throw new Error("no warnings"); };
    ${USES_ONE}
    it("by path", () => expect("a").toMatchGoldenFile("__golden__/" + require("path").basename(__filename) + "/by-path-0123abcd.txt"));`,
  "fails.test.js": `${USES_ONE} it("fails", () => expect(1).toBe(2));`,
  "skips.test.js": `${USES_ONE} it.skip("gone", () => {});`,
};
const project = new Project(sources);
for (const name of Object.keys(sources)) {
  for (const file of [STALE, "notes.txt", "gone-0123abcd.received.txt"])
    project.write({ [`__golden__/${name}/${file}`]: "" });
}
const left = () => fs.readdirSync(project.path(`__golden__/${ODD}`));

let run: Run;
beforeAll(() => {
  run = project.run(["-u", "--maxWorkers=2", "--no-cache"]);
});

it("reports unused files from a worker, only where every test ran and passed", () => {
  expect(run.output.match(/No test of .*\n.*/g)).toEqual([
    `No test of ${ODD} used 1 generated golden file:\n  __golden__/${ODD}/${STALE}`,
  ]);
  expect(run.failed).toEqual(["fails"]);
});

it("leaves their removal to a command that a shell takes as it is", () => {
  const before = left();
  expect(before).toContain(STALE);
  execFileSync("sh", ["-c", /^ {2}(rm .*)/m.exec(run.output)?.[1] ?? "false"], { cwd: project.folder });
  expect([left(), project.has("made")]).toEqual([before.filter((name) => name !== STALE), false]);
});

it("reports them for a file that no longer uses the library", () => {
  const files = { "a.test.js": 'it("plain", () => {});', [`__golden__/a.test.js/${STALE}`]: "" };
  const { exitCode, output } = new Project(files).run();
  expect([exitCode, output]).toEqual([0, expect.stringContaining("No test of a.test.js used 1 generated golden file")]);
});

it("words the command for Windows, and gives none that could do something else", () => {
  expect(removalCommand(["a b/c.txt", "d.txt"], "win32")).toBe('del "a b\\c.txt"\n  del "d.txt"');
  expect(removalCommand(["%TEMP%/c.txt"], "win32")).toBeUndefined();
  expect(removalCommand(["[id].test.js/c.txt"], "win32")).toBeUndefined();
  expect(removalCommand(["a\nb/c.txt"], "linux")).toBeUndefined();
});

it("finds the folder on every platform", () => {
  expect(["/a/b\\c.test.js", "C:\\a\\b.test.js"].map(generatedFolderOf)).toEqual([
    "/a/__golden__/b\\c.test.js",
    "C:\\a\\__golden__\\b.test.js",
  ]);
});
