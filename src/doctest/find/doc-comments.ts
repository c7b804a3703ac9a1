import type { Parsed } from "../../base/syntax/parse";
import { spanOf } from "../../base/syntax/walk";
import { nearest } from "../../base/text/suggest";
import { seemsToClaim } from "../compile/claim-text";
import { countLineBreaks, ExampleError, NO_DOCTEST, type Example, type Findings } from "../example";
import { fencesIn, firstClaimsIn, type Fence } from "./fences";
import { documentedNames } from "./names";

/** A block tag, and its text up to the next one. The first line is what follows the tag. */
interface Section {
  readonly tag: string;
  readonly line: number;
  readonly lines: string[];
}

const TAG = /^\s*@(\w+)(?=[\s:<]|$):?(.*)/;
const CAPTION = /^\s*<caption>([^]*?)<\/caption>/;
/** Words after the tag, which TSDoc takes for a title and which are no code. */
const TITLE = /^\s*\p{Lu}[\p{L}\p{N} ,.:'-]*$/u;

/** The `@example` blocks of a source file, each titled by what its comment documents. */
export function findInSource({ tree, comments }: Parsed, isTypeScript: boolean): Findings {
  const names = documentedNames(tree);
  const findings: Findings = { examples: [], uncheckedClaims: [] };
  for (const comment of comments.filter(({ type, value }) => type === "CommentBlock" && value.startsWith("*"))) {
    const span = spanOf(comment);
    let followsExample = false;
    for (const section of sectionsOf(comment.value, span.line)) {
      const { tag, line, lines } = section;
      const found = tag === "example" ? exampleIn(section) : misplacedExampleIn(section, followsExample);
      const title = [names.get(span.start), found?.title].filter(Boolean).join(": ") || "example";
      const lastLine = line + lines.length - 1;
      if (found) findings.examples.push({ code: "", codeLine: line, isTypeScript, ...found, title, line, lastLine });
      if (!found?.error) findings.uncheckedClaims.push(...uncheckedClaimsIn(section));
      followsExample ||= tag === "example";
    }
  }
  return findings;
}

/** A fence is run only under `@example`, and only if it is in no other language. */
function uncheckedClaimsIn(section: Section): number[] {
  const isExample = section.tag === "example";
  if (isExample && isLeftOut(section)) return [];
  const fences = fencesIn(section.lines.join("\n"));
  const notRun = fences.filter(({ language }) => (isExample ? language === "other" : language !== "no-doctest"));
  return firstClaimsIn(notRun, section.line);
}

function isLeftOut({ lines: [first = ""] }: Section): boolean {
  return NO_DOCTEST.test(first) && !/```|~~~/.test(first);
}

/** The first section is the description, and has no tag. */
function sectionsOf(comment: string, firstLine: number): Section[] {
  const sections: Section[] = [{ tag: "", line: firstLine, lines: [] }];
  let isInFence = false;
  for (const [index, written] of comment.split("\n").entries()) {
    const text = written.replace(/^\s*\* ?/, "");
    const midLine = sections.at(-1)?.tag === "example" ? -1 : text.search(/\s@example\s/);
    const [, tag, rest = ""] = TAG.exec(midLine >= 0 && seemsToClaim(text) ? text.slice(midLine) : text) ?? [];
    if (tag === "example" || (tag !== undefined && !isInFence)) {
      sections.push({ tag, line: firstLine + index, lines: [rest] });
      isInFence = false;
    } else {
      sections.at(-1)?.lines.push(text);
    }
    if (/^\s*(?:```|~~~)/.test(tag === undefined ? text : rest)) isInFence = !isInFence;
  }
  return sections;
}

function exampleIn(section: Section): Partial<Example> | undefined {
  if (isLeftOut(section)) return undefined;
  const [first = "", ...rest] = section.lines;
  const text = [first.trimStart(), ...dedent(rest)].join("\n");
  const [tagged = "", caption] = CAPTION.exec(text) ?? [];
  const lines = ("\n".repeat(countLineBreaks(tagged)) + text.slice(tagged.length)).split("\n");
  const fences = fencesIn(lines.join("\n"));
  const hasTitle = fences.length > 0 ? fences[0]?.start !== 0 : TITLE.test(lines[0] ?? "");
  const title = (caption ?? (hasTitle ? lines[0] : "") ?? "").trim();
  if (fences.length > 0) return fencedExample(fences, lines, section.line, title);
  return { title, code: (hasTitle ? lines.with(0, "") : lines).join("\n") };
}

/** Where a block has fences, they are its code and the rest is prose. */
function fencedExample(fences: Fence[], lines: string[], line: number, title: string): Partial<Example> | undefined {
  const uncheckedLine = claimOutside(fences, lines);
  const advice = "This claim is outside the example's fences, so nothing would check it. Move it into one.";
  if (uncheckedLine >= 0) return { title, error: new ExampleError(advice, line + uncheckedLine) };
  const running = fences.filter(({ language }) => language !== "other" && language !== "no-doctest");
  if (running.length === 0) return undefined;
  const code = running.reduce(
    (above, { start, content }) => above + "\n".repeat(start + 1 - countLineBreaks(above)) + content,
    "",
  );
  const isTypeScript = running.some(({ language }) => language === "ts");
  return { title, code, ...(isTypeScript && { isTypeScript }) };
}

/** Claims under another tag: a misspelt `@example`, or a decorator that ended one. */
function misplacedExampleIn({ tag, lines, line }: Section, followsExample: boolean): Partial<Example> | undefined {
  if (nearest(tag, ["example"], 2) !== undefined) {
    return { error: new ExampleError(`Nothing would run the block under @${tag}. Write the tag as @example.`, line) };
  }
  const uncheckedLine = followsExample ? claimOutside(fencesIn(lines.join("\n")), lines) : -1;
  const advice =
    `This claim is under @${tag}, which ends the example above it, so nothing would check it. ` +
    "Move it into an @example block.";
  return uncheckedLine < 0 ? undefined : { error: new ExampleError(advice, line + uncheckedLine) };
}

/** The index of the first line of prose that holds a claim, other than in a code span. */
function claimOutside(fences: Fence[], lines: string[]): number {
  const isProse = (at: number): boolean => !fences.some(({ start, end }) => at >= start && at < end);
  return lines.findIndex((text, at) => isProse(at) && seemsToClaim(text.replace(/`[^`]*`/g, "")));
}

function dedent(lines: string[]): string[] {
  const indents = lines.map((text) => text.search(/\S/)).filter((indent) => indent >= 0);
  const margin = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return lines.map((text) => text.slice(margin));
}
