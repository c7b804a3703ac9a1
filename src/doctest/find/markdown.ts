import { load } from "../../base/modules/load";
import { callsExpect } from "../compile/calls";
import { kindOfComment, seemsToClaim } from "../compile/claim-text";
import { parseExample } from "../compile/parse";
import { NO_DOCTEST, startingAtLine, type Example } from "../example";
import { parseWithLabels } from "../compile/labels";

export interface Fence {
  /** The lines that it covers, its markers included: from 0, and without `end`. */
  readonly start: number;
  readonly end: number;
  readonly content: string;
  readonly language: "js" | "ts" | "unstated" | "other";
  readonly heading: string | undefined;
}

export function fencesIn(markdown: string): Fence[] {
  if (!/```|~~~/.test(markdown)) return [];
  const MarkdownIt = load("markdown-it");
  const inComments = new MarkdownIt({ html: true })
    .parse(markdown, {})
    .filter(({ type, content }) => type === "html_block" && content.trimStart().startsWith("<!--"));
  const lines = markdown.split("\n");
  for (const { map } of inComments) lines.fill("", ...(map ?? [0, 0]));
  // MDX and documentation sites have fences right under a tag, and indented ones, which CommonMark takes for text.
  const tokens = new MarkdownIt().parse(lines.join("\n"), {});
  let heading: string | undefined;
  return tokens.flatMap(({ type, map, info, content }, index) => {
    const [start = 0, end = 0] = map ?? [];
    // The dashes that end front matter read as the underline of a heading.
    const isFrontMatter = start === 1 && markdown.startsWith("---\n");
    if (type === "heading_open" && !isFrontMatter) heading = tokens[index + 1]?.content;
    if (type === "code_block") {
      return fencesIn(content).map((it) => ({ ...it, start: start + it.start, end: start + it.end, heading }));
    }
    return type === "fence" ? { start, end, content, language: languageOf(info.trim()), heading } : [];
  });
}

function languageOf(info: string): Fence["language"] {
  if (NO_DOCTEST.test(info)) return "other";
  if (/^(?:[cm]?js|jsx|javascript)\b/i.test(info)) return "js";
  if (/^(?:[cm]?ts|tsx|typescript)\b/i.test(info)) return "ts";
  return info === "" ? "unstated" : "other";
}

/** The `js` and `ts` fences that check something, each titled by the heading above it. */
export function examplesInMarkdown(markdown: string, readsLabels = false): Example[] {
  return fencesIn(markdown)
    .filter(({ language }) => language === "js" || language === "ts")
    .filter(({ content, language }) => checksSomething(content, language === "ts", readsLabels))
    .map(({ start, end, content, language, heading }) => ({
      title: heading || "example",
      line: start + 1,
      lastLine: end,
      code: startingAtLine(start + 2, content),
      isTypeScript: language === "ts",
    }));
}

function checksSomething(code: string, isTypeScript: boolean, readsLabels: boolean): boolean {
  try {
    const { comments, tree } = (readsLabels ? parseWithLabels : parseExample)(code, isTypeScript);
    return comments.some(({ value }) => kindOfComment(value) !== "prose") || callsExpect(tree);
  } catch {
    // A fence need not parse. One that seems to check something becomes an example, which then fails.
    if (readsLabels && /\/\/\s*(?:returns|output|result):/i.test(code)) return true;
    return /\bexpect\s*[(<]/.test(code) || code.split("\n").some(seemsToClaim);
  }
}
