import fs from "node:fs";
import path from "node:path";
import MarkdownIt from "markdown-it";
import { Project, TYPESCRIPT } from "./support/project";

// A fence marked `file=<name>` is a file of its page's project. A test file there must pass, or fail
// if it is marked `fails`. The lines of a fence marked `output` must appear, in order, in what Jest prints.

const root = path.join(__dirname, "..");
const pages = [
  "README.md",
  "CHANGELOG.md",
  ...fs.readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

const tokensOf = (page: string) => new MarkdownIt().parse(fs.readFileSync(path.join(root, page), "utf8"), {});

function fencesOf(page: string) {
  return tokensOf(page)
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

const filesOf = (page: string) =>
  fencesOf(page).flatMap(({ file, content }) => (file ? [[file, content] as const] : []));

const withClaims = (page: string) =>
  fencesOf(page).some(({ marks, content }) => /^[jt]s$/.test(marks.join(" ")) && /expect\(|\/\/ =>/.test(content));

for (const page of pages.filter(withClaims)) doctest(`../${page}`);

const withProjects = pages.filter((page) => fencesOf(page).some(({ file }) => file));

it.each(withProjects)("%s shows files that run, and their real output", (page) => {
  const fences = fencesOf(page);
  const run = new Project(Object.fromEntries(filesOf(page)), TYPESCRIPT).run(["--verbose", "--runInBand"]);

  for (const { file, marks } of fences.filter(({ file }) => file?.includes(".test."))) {
    const status = marks.includes("fails") ? "failed" : "passed";
    const result = run.file(String(file));
    expect(result.status === status ? "as marked" : `${file} ${result.status}\n${result.printed}`).toBe("as marked");
  }
  const outputs = fences.filter(({ marks }) => marks.includes("output"));
  const missing = outputs.flatMap(({ content }) => firstMissingLine(content, run.output) ?? []);
  expect(missing.map((line) => `${line}\nis not in:\n${run.output}`)).toEqual([]);
});

it("compiles, and so do the examples", () => {
  const files = pages.flatMap((page) =>
    filesOf(page).map(([file, content]) => [`${page}/${file}`, `${content}export {};`]),
  );
  const project = new Project(Object.fromEntries(files));
  fs.cpSync(path.join(root, "docs/examples"), project.path("examples"), {
    recursive: true,
    filter: (source) => !/[\\/]examples[\\/](angular|react)$/.test(source),
  });
  expect(project.typeErrors(["jest", "node", "jest-behaves/setup"])).toBe("");
});

it.each(pages)("%s has no broken link", (page) => {
  const links = tokensOf(page).flatMap(
    ({ children }) => children?.flatMap((token) => token.attrGet("href") ?? []) ?? [],
  );
  const leadsSomewhere = (link: string) => {
    const [file, anchor] = link.split("#");
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!anchor) return fs.existsSync(path.join(root, target));
    const headings = fs.readFileSync(path.join(root, target), "utf8").match(/(?<=^#+ ).*/gm) ?? [];
    return headings.some(
      (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-") === anchor,
    );
  };
  expect(links.map(String).filter((link) => !leadsSomewhere(link))).toEqual([]);
});
