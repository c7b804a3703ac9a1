import fs from "node:fs";
import path from "node:path";
import MarkdownIt from "markdown-it";
import { Project, TYPESCRIPT } from "./support/project";

// A fence marked `file=<name>` is a file of its page's project. A test file there must pass, or fail
// if it is marked `fails`. The lines of a fence marked `output` must appear, in order, in what Jest prints.

const root = path.join(__dirname, "..");
const pages = ["README.md", ...fs.readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);

function fencesOf(page: string) {
  const tokens = new MarkdownIt().parse(fs.readFileSync(path.join(root, page), "utf8"), {});
  return tokens
    .filter(({ type }) => type === "fence")
    .map(({ info, content }) => ({ marks: info.split(" "), file: /\bfile=(\S+)/.exec(info)?.[1], content }));
}

/** The first line of `shown` that `printed` lacks. `…` stands for any text. */
function firstMissingLine(shown: string, printed: string) {
  const linesOf = (text: string) => text.split("\n").map((line) => line.trim());
  let rest = linesOf(printed);
  return linesOf(shown).find((line) => {
    if (line === "" || line === "…") return false;
    const pattern = new RegExp(`^${line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", ".*")}$`);
    const found = rest.findIndex((each) => pattern.test(each));
    rest = rest.slice(found + 1);
    return found < 0;
  });
}

const withProjects = pages.filter((page) => fencesOf(page).some(({ file }) => file));

it.each(withProjects)("%s shows files that run, and their real output", (page) => {
  const fences = fencesOf(page);
  const files = Object.fromEntries(fences.flatMap(({ file, content }) => (file ? [[file, content]] : [])));
  const run = new Project(files, TYPESCRIPT).run(["--verbose", "--runInBand"]);

  for (const { file, marks } of fences.filter(({ file }) => file?.includes(".test."))) {
    const status = marks.includes("fails") ? "failed" : "passed";
    const result = run.file(String(file));
    expect(result.status === status ? "as marked" : `${file} ${result.status}\n${result.printed}`).toBe("as marked");
  }
  const outputs = fences.filter(({ marks }) => marks.includes("output"));
  const missing = outputs.flatMap(({ content }) => firstMissingLine(content, run.output) ?? []);
  expect(missing.map((line) => `${line}\nis not in:\n${run.output}`)).toEqual([]);
});
