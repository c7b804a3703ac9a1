import fs from "node:fs";
import path from "node:path";
import { messageFrom } from "../../../support/messages";
import { Project } from "../../../support/project";

const folderWith = (...names: string[]) =>
  new Project(Object.fromEntries(names.map((name) => [`cases/${name}`, `text of ${name}`]))).path("cases");
const files = { input: ".toml", expected: ".json" };

it("has a row for each set of files that share a name", () => {
  const folder = folderWith("b.toml", "b.json", "a.v1.toml", "a.v1.json", "README.md", "deep/c.toml");
  const { rows } = where.folder(folder, { files });
  expect(rows.map(({ name, input, expected }) => [name, input.text(), path.basename(expected.path)])).toEqual([
    ["a.v1", "text of a.v1.toml", "a.v1.json"],
    ["b", "text of b.toml", "b.json"],
  ]);
});

it("gives a file to the longer of two endings that fit", () => {
  const { rows } = where.folder(folderWith("a.json", "a.out.json"), { files: { input: ".json", output: ".out.json" } });
  expect(rows.map(({ name, output }) => [name, output.text()])).toEqual([["a", "text of a.out.json"]]);
});

it("makes groups of subfolders, and names the files of a failed row", () => {
  const project = new Project({
    "a.test.js": `
      const files = ${JSON.stringify(files)};
      where.folder("cases", { recursive: true, files }).it(({ input, expected }) => expect(input.text()).toBe(expected.text()));
      where.folder("whole", { recursive: true, files: { input: "in.txt" } }).it(() => {});`,
    ...{ "cases/a.toml": "1", "cases/a.json": "1", "cases/x/y/a.toml": "1", "cases/x/y/a.json": "2" },
    "whole/x/one/in.txt": "",
  });
  const run = project.run();
  expect([run.passed, run.failed]).toEqual([["a", "x #2 > one"], ["x > y > a"]]);
  expect(run.failureOf("x > y > a")).toContain('input: "cases/x/y/a.toml", expected: "cases/x/y/a.json"');
});

// prettier-ignore
where(["names", "options", "message"], [
  [["a.toml", "a.json", "b.toml"], { files }, 'b.toml has no partner "b.json" to be its "expected".'],
  [["x/a.json"], { files, recursive: true }, 'a.json has no partner "a.toml" to be its "input".'],
  [["x/a.json", "x/a.toml"], { files }, "Correct `files`, or pass `recursive` for subfolders."],
  [["a"], { files: { a: "*.txt" } }, "needs a different ending of a file name for each key of `files`"],
  [["a"], { files: { a: ".x", b: ".x" } }, "needs a different ending"],
  [["a"], { files: { name: ".x" } }, 'cannot use "name" as a key of `files`'],
  [["a"], { recursve: true }, 'has no option "recursve". Did you mean "recursive"?'],
]).it("refuses: :message", ({ names, options, message }) => {
  expect(messageFrom(() => where.folder(folderWith(...names), options))).toContain(message);
});

it("refuses a link to a folder around it", () => {
  const folder = folderWith("x/a");
  fs.symlinkSync(folder, path.join(folder, "x/loop"));
  expect(messageFrom(() => where.folder(folder, { recursive: true }))).toContain("links to a folder around it");
});
