import fs from "node:fs";
import path from "node:path";
import { commandInHost, Project, TYPESCRIPT } from "../support/project";
import { fencesOf, filesOf, firstMissingLine, root, writtenPages } from "./pages";

// A fence marked `file=<name>` is a file of its page's project. A test file there must pass, or fail
// if it is marked `fails`. The lines of a fence marked `output` must appear, in order, in what Jest prints.

const withClaims = (page: string) =>
  fencesOf(page).some(({ marks, content }) => /^[jt]s$/.test(marks.join(" ")) && /expect\(|\/\/ =>/.test(content));

for (const page of writtenPages.filter(withClaims)) doctest(`../../${page}`);

const withProjects = writtenPages.filter((page) => filesOf(page).some(([file]) => file.includes(".test.")));

it.each(withProjects)("%s shows files that run, and their real output", (page) => {
  const fences = fencesOf(page);
  const settings = { ...TYPESCRIPT, globals: { "jest-behaves": { warnings: "error" } } };
  const run = new Project(Object.fromEntries(filesOf(page)), settings).run(["--verbose", "--runInBand"]);

  const tests = fences.filter(({ file }) => file?.includes(".test."));
  const wrong = tests.filter(
    ({ file, marks }) => (run.file(String(file)).status === "failed") !== marks.includes("fails"),
  );
  expect(wrong.map(({ file }) => `${file} is not as marked:\n${run.file(String(file)).printed}`)).toEqual([]);

  const outputs = fences.filter(({ marks }) => marks.includes("output"));
  const missing = outputs.flatMap(({ content }) => firstMissingLine(content, run.output) ?? []);
  expect(missing.map((line) => `${line}\nis not in:\n${run.output}`)).toEqual([]);
});

it("compiles, and so do the examples", () => {
  const files = writtenPages.flatMap((page) =>
    filesOf(page).map(([file, content]) => [`${page}/${file}`, `${content}export {};`]),
  );
  const project = new Project(Object.fromEntries(files));
  fs.cpSync(path.join(root, "docs/examples"), project.path("examples"), {
    recursive: true,
    filter: (source) => !/[\\/]examples[\\/](angular|react)$/.test(source),
  });
  expect(project.typeErrors(["jest", "node", "jest-behaves/setup"])).toBe("");
});

it("gives editors a task that runs the row under the cursor", () => {
  const [[, tasks] = []] = filesOf("docs/recipes/editors.md");
  const [script, place] = JSON.parse(String(tasks)).tasks[0].args;
  const project = new Project({
    "a.test.js": `
      where({
        first: { n: 1 },
        second: { n: 2 },
      }).it(({ n }) => expect(n).toBeGreaterThan(0));`,
  });
  const cursor = place.replace("${file}", project.path("a.test.js")).replace("${lineNumber}", "3");

  expect(commandInHost().replaceAll(path.sep, "/").endsWith(`/${script}`)).toBe(true);
  expect(project.behaves([cursor]).passed).toEqual(["second"]);
});
