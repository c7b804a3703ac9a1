// CommonMark takes a fence that is indented by four spaces for text. MDX and documentation sites render
// it as code, under a tag or an admonition. So markdown-it finds the usual fences, and the lines between
// those are searched for indented ones.
import type { MarkdownIt } from "markdown-it";
import { load } from "../../base/modules/load";
import { hasClaim } from "../compile/claim-text";
import { NO_DOCTEST } from "../example";

export interface Fence {
  /** The lines that it covers, its markers included: from 0, and without `end`. */
  readonly start: number;
  readonly end: number;
  readonly content: string;
  readonly language: "js" | "ts" | "unstated" | "other" | "no-doctest";
  readonly heading: string | undefined;
}

const OPENING = /^([\s>]*(?:(?:[-*+]|\d+[.)])\s+)?)(`{3,}(?=[^`]*$)|~{3,})(.*)/;

let parsers: { plain: MarkdownIt; withHtml: MarkdownIt } | undefined;

export function fencesIn(markdown: string): Fence[] {
  if (!/```|~~~/.test(markdown)) return [];
  const Parser = load("markdown-it");
  // A fence may stand right under a tag, where CommonMark would take it for HTML.
  parsers ??= { plain: new Parser(), withHtml: new Parser({ html: true }) };
  const lines = markdown.split("\n");
  for (const { type, content, map } of markdown.includes("<!--") ? parsers.withHtml.parse(markdown, {}) : []) {
    if (type === "html_block" && content.trimStart().startsWith("<!--")) lines.fill("", ...(map ?? [0, 0]));
  }
  const fences: Fence[] = [];
  let [searched, heading] = [0, undefined as string | undefined];
  const tokens = parsers.plain.parse(lines.join("\n"), {});
  const headings = new Map<number, string | undefined>();
  const searchUpTo = (end: number): void => {
    for (let at = searched; at < end; at++) {
      const fence = indentedFenceAt(lines, at, end);
      if (fence) fences.push({ ...fence, heading });
      else if (headings.has(at)) heading = headings.get(at);
      at = fence ? fence.end - 1 : lastLineOfComment(lines, at, end);
    }
  };
  for (const [index, { type, map, info, content }] of tokens.entries()) {
    const [start = 0, end = 0] = map ?? [];
    // The dashes that end front matter read as the underline of a heading.
    const isFrontMatter = start === 1 && markdown.startsWith("---\n");
    if (type === "heading_open" && !isFrontMatter) headings.set(start, tokens[index + 1]?.content);
    if (type !== "fence") continue;
    searchUpTo(start);
    fences.push({ start, end, content, language: languageOf(info), heading });
    searched = end;
  }
  searchUpTo(lines.length);
  return fences;
}

/** Without a closing marker before `limit`, the fence ends with its indentation. */
function indentedFenceAt(lines: string[], start: number, limit: number): Omit<Fence, "heading"> | undefined {
  const [, margin = "", marker, info = ""] = OPENING.exec(lines[start] ?? "") ?? [];
  if (marker === undefined) return undefined;
  const firstBelow = (test: RegExp): number => {
    let at = start + 1;
    while (at < limit && !test.test(lines[at] ?? "")) at++;
    return at;
  };
  const closing = firstBelow(new RegExp(`^[\\s>]{0,${margin.length + 3}}${marker}+\\s*$`));
  const last =
    closing < limit ? closing : firstBelow(new RegExp(`^[\\s>]{0,${Math.max(0, margin.length - 1)}}[^\\s>]`));
  const indentation = new RegExp(`^[\\s>]{0,${margin.length}}`);
  const content = lines.slice(start + 1, last).map((line) => `${line.replace(indentation, "")}\n`);
  return { start, end: closing < limit ? last + 1 : last, content: content.join(""), language: languageOf(info) };
}

/** For a line that opens a comment of HTML or MDX, the line that closes it. Otherwise the line itself. */
function lastLineOfComment(lines: string[], start: number, limit: number): number {
  if (!/^\s*(?:<!--|\{\/\*)/.test(lines[start] ?? "")) return start;
  for (let at = start; at < limit; at++) if (/-->|\*\/\s*\}/.test(lines[at] ?? "")) return at;
  return start;
}

function languageOf(info: string): Fence["language"] {
  if (NO_DOCTEST.test(info)) return "no-doctest";
  // Pandoc and MkDocs also write `{ .js }`.
  const name = info.trim().replace(/^\{\s*\./, "");
  if (/^(?:[cm]?js|jsx|javascript)\b/i.test(name)) return "js";
  if (/^(?:[cm]?ts|tsx|typescript)\b/i.test(name)) return "ts";
  return name === "" ? "unstated" : "other";
}

/** The line of each fence's first claim, in a text that starts at `firstLine`. */
export function firstClaimsIn(fences: Fence[], firstLine: number): number[] {
  return fences.flatMap(({ start, content }) => {
    const index = content.split("\n").findIndex(hasClaim);
    return index < 0 ? [] : firstLine + start + 1 + index;
  });
}
