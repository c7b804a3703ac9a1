import fs from "node:fs";
import { resolveInHost } from "../support/project";
import { commit, projectWithBehaves, startWatching } from "./watching";

it("reruns the tests of a data file, a folder, a golden file and a page as each is saved", async () => {
  const project = projectWithBehaves({
    "cases.test.js": `where.file("data/cases.yaml").it("case :n", () => {});`,
    "data/cases.yaml": "- { n: 1 }\n",
    "folder.test.js": `where.folder("samples").it("sample :name", () => {});`,
    "samples/one.txt": "",
    "golden.test.js": `it("golden", () => expect(String(Math.random() < 2)).toMatchGoldenFile("golden/value.json"));`,
    "golden/value.json": "true",
    "page.test.js": `doctest("page.md");`,
    "page.md": "# Sum\n```js\n1 + 1; // => 2\n```\n",
    "other.test.js": `it("other", () => {});`,
  });
  commit(project);
  const jest = startWatching(project, [resolveInHost("jest/bin/jest"), "--watch"]);
  const runAfter = async (change: () => unknown) => {
    change();
    const tests = await jest.nextRun();
    commit(project);
    return tests;
  };
  const runAfterSaving = (files: Record<string, string>) => runAfter(() => project.write(files));
  try {
    expect(await jest.nextRun()).toEqual([]);
    expect(await runAfterSaving({ "data/cases.yaml": "- { n: 2 }\n" })).toEqual(["case 2: passed"]);
    expect(await runAfterSaving({ "samples/no-extension": "" })).toEqual([
      "sample no-extension: passed",
      "sample one: passed",
    ]);
    expect(await runAfter(() => fs.rmSync(project.path("samples/one.txt")))).toEqual(["sample no-extension: passed"]);
    expect(await runAfterSaving({ "golden/value.json": "false" })).toEqual(["golden: failed"]);
    expect(await runAfterSaving({ "page.md": "# Sum\n```js\n1 + 1; // => 3\n```\n" })).toEqual(["Sum: failed"]);

    // A path that is new to the test file, in a folder that does not exist yet.
    expect(await runAfterSaving({ "cases.test.js": `where.file("new/a.csv").it("new :n", () => {});` })).toEqual([]);
    expect(await runAfterSaving({ "new/a.csv": "n\n1\n" })).toEqual(["new 1: passed"]);
    const saveByRenaming = () => {
      project.write({ "new/.draft": "n\n2\n" });
      fs.renameSync(project.path("new/.draft"), project.path("new/a.csv"));
    };
    expect(await runAfter(saveByRenaming)).toEqual(["new 2: passed"]);
  } finally {
    await jest.stop();
  }
});
