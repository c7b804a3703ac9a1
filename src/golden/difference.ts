import { load } from "../base/modules/load";
import { diff } from "../base/text/diff";
import { clip, count, displayOptions, indent, print, printNumber, unicodeEscape } from "../base/text/print";
import { commonStart } from "../contents/common-start";
import type { Content } from "./content";

/** Diffing takes quadratic time, and more than this would not be shown. */
const MOST_LINES_DIFFED = 500;
const CONTEXT = { lines: 3, characters: 30, bytes: 8 };
const EASILY_SEEN_COLUMNS = 120;

/** Words that follow "but". */
export function describeDifference(golden: Buffer, received: Buffer, { kind }: Content): string {
  if (kind === "bytes") return betweenBytes(golden, received);
  if (!load("node:buffer").isUtf8(golden)) return `that file is not UTF-8, and ${betweenBytes(golden, received)}`;
  return betweenTexts(golden.toString(), received.toString());
}

export function describeNew(received: Buffer, { kind }: Content): string {
  if (kind === "bytes" || received.length === 0) return `The value has ${count(received.length, "byte")}.`;
  return `The value is:\n\n${clip(indent(received.toString(), "+ "))}`.trimEnd();
}

function betweenBytes(golden: Buffer, received: Buffer): string {
  const at = commonStart(golden, received);
  const excerpt = (bytes: Buffer): string => {
    const hex = bytes.toString("hex", at, at + CONTEXT.bytes).replace(/..(?!$)/g, "$& ");
    return `${hex || "the end"} (${count(bytes.length, "byte")} in all)`;
  };
  return `they first differ at offset ${printNumber(at)}\n\nExpected: ${excerpt(golden)}\nReceived: ${excerpt(received)}`;
}

function betweenTexts(golden: string, received: string): string {
  const at = commonStart(golden, received);
  const before = golden.slice(0, at).split("\n");
  const column = (before.at(-1)?.length ?? 0) + 1;
  const heading = `they first differ at line ${printNumber(before.length)}, column ${printNumber(column)}`;
  const isInvisible = (text: string): boolean => /^([\s\p{C}]|$)/u.test(text.slice(at, at + 2));
  const excerpt = (text: string): string =>
    print(text.slice(at - Math.min(column - 1, CONTEXT.characters), at + CONTEXT.characters)).replace(
      /[^\S ]|\p{Cf}/gu,
      unicodeEscape,
    );
  const isHardToSee =
    column > EASILY_SEEN_COLUMNS ||
    [golden, received].every(isInvisible) ||
    [golden[at], received[at]].includes("\ufeff");
  const closeUp = isHardToSee ? [`Expected: ${excerpt(golden)}\nReceived: ${excerpt(received)}`] : [];
  return [heading, ...closeUp, diffOfLines(golden.split("\n"), received.split("\n"), before.length - 1)].join("\n\n");
}

function diffOfLines(golden: string[], received: string[], firstChanged: number): string {
  if (displayOptions.isExpanded) return diff(golden.join("\n"), received.join("\n"));
  const [oldLines, newLines] = [golden.slice(firstChanged), received.slice(firstChanged)];
  const unshownEnd = Math.max(0, commonStart(oldLines.reverse(), newLines.reverse()) - CONTEXT.lines);
  const start = Math.max(0, firstChanged - CONTEXT.lines);
  const changed = [golden, received].map((lines) => lines.slice(start, lines.length - unshownEnd));
  const [expected, actual] = changed.map((lines) => lines.slice(0, MOST_LINES_DIFFED).join("\n"));
  const leftOut = Math.max(...changed.map(({ length }) => length)) - MOST_LINES_DIFFED;
  return diff(expected, actual) + (leftOut > 0 ? `\nThe diff does not cover ${count(leftOut, "later line")}.` : "");
}
