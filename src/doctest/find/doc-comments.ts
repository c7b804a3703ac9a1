import type { Parsed } from "../../base/syntax/parse";
import { spanOf } from "../../base/syntax/walk";
import { nearest } from "../../base/text/suggest";
import { seemsToClaim } from "../compile/claim-text";
import { countLineBreaks, ExampleError, NO_DOCTEST, startingAtLine, type Example } from "../example";
import { fencesIn, type Fence } from "./markdown";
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
export function examplesInSource({ tree, comments }: Parsed, isTypeScript: boolean): Example[] {
  const names = documentedNames(tree);
  return comments
    .filter(({ type, value }) => type === "CommentBlock" && value.startsWith("*"))
    .flatMap((comment) => {
      const { start, line } = spanOf(comment);
      const name = names.get(start);
      return sectionsOf(comment.value, line).flatMap((section, index, all) => {
        const followsExample = all.slice(0, index).some(({ tag }) => tag === "example");
        const found = section.tag === "example" ? exampleIn(section) : misplacedExampleIn(section, followsExample);
        const title = [name, found?.title].filter(Boolean).join(": ") || "example";
        const lines = { line: section.line, lastLine: section.line + section.lines.length - 1 };
        return found ? { code: "", isTypeScript, ...found, title, ...lines } : [];
      });
    });
}

function sectionsOf(comment: string, firstLine: number): Section[] {
  const sections: Section[] = [];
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

function exampleIn({ lines: written, line }: Section): Partial<Example> | undefined {
  const [first = "", ...rest] = written;
  if (NO_DOCTEST.test(first) && !/```|~~~/.test(first)) return undefined;
  const text = [first.trimStart(), ...dedent(rest)].join("\n");
  const [tagged = "", caption] = CAPTION.exec(text) ?? [];
  const lines = ("\n".repeat(countLineBreaks(tagged)) + text.slice(tagged.length)).split("\n");
  const fences = fencesIn(lines.join("\n"));
  const hasTitle = fences.length > 0 ? fences[0]?.start !== 0 : TITLE.test(lines[0] ?? "");
  const title = (caption ?? (hasTitle ? lines[0] : "") ?? "").trim();
  if (fences.length > 0) return fencedExample(fences, lines, line, title);
  return { title, code: startingAtLine(line, (hasTitle ? lines.with(0, "") : lines).join("\n")) };
}

/** Where a block has fences, they are its code and the rest is prose. */
function fencedExample(fences: Fence[], lines: string[], line: number, title: string): Partial<Example> | undefined {
  const uncheckedLine = claimOutside(fences, lines);
  const advice = "This claim is outside the example's fences, so nothing would check it. Move it into one.";
  if (uncheckedLine >= 0) return { title, error: new ExampleError(advice, line + uncheckedLine) };
  const running = fences.filter(({ language }) => language !== "other");
  if (running.length === 0) return undefined;
  const code = running.reduce(
    (above, { start, content }) => above + startingAtLine(line + start + 1 - countLineBreaks(above), content),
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
