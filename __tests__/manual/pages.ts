import fs from "node:fs";
import path from "node:path";
import MarkdownIt from "markdown-it";

export const root = path.join(__dirname, "../..");

export const read = (file: string) => fs.readFileSync(path.join(root, file), "utf8");

const inDocs = fs.readdirSync(path.join(root, "docs"), { recursive: true, encoding: "utf8" });

export const allPages = [...fs.readdirSync(root), ...inDocs.map((name) => `docs/${name.replaceAll(path.sep, "/")}`)]
  .filter((name) => name.endsWith(".md") && !name.includes("node_modules"))
  .sort();

/** The examples of the reference and of the lint rules have tests of their own. */
export const writtenPages = allPages.filter((page) => !/^docs\/(reference|rules)\//.test(page));

export const tokensOf = (page: string) => new MarkdownIt().parse(read(page), {});

export function fencesOf(page: string) {
  return tokensOf(page)
    .filter(({ type }) => type === "fence")
    .map(({ info, content }) => ({
      marks: info.split(" "),
      file: /\bfile=(\S+)/.exec(info)?.[1],
      from: /\bfrom=(\S+)/.exec(info)?.[1],
      content,
    }));
}

export const filesOf = (page: string) =>
  fencesOf(page).flatMap(({ file, content }) => (file ? [[file, content] as const] : []));

/** The first line of `shown` that `whole` lacks, going through both in order. `…` stands for any text. */
export function firstMissingLine(shown: string, whole: string) {
  const linesOf = (text: string) => text.split("\n").map((line) => line.trim());
  let rest = linesOf(whole);
  return linesOf(shown).find((line) => {
    if (["", "…", "// …"].includes(line)) return false;
    const pattern = new RegExp(`^${line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", ".*")}$`);
    const found = rest.findIndex((each) => pattern.test(each));
    rest = rest.slice(found + 1);
    return found < 0;
  });
}
