// Words a YAML error for the person who typed the file. The parser reports where it gave up, which
// may be lines after the slip, and it speaks of grammar. Each rule here knows one usual slip.

import { messageOf } from "../../../base/errors/amend";
import { load } from "../../../base/modules/load";
import { cut, print } from "../../../base/text/print";
import { TOO_DEEP } from "../limits";
import type { DataFile } from "../text/data-file";
import { duplicateKeyMessage } from "../tree/tree";
import { entriesIn, type YamlEntry } from "./scan";

/** Where the parser gave up, and the entries there. */
interface Failure {
  readonly text: string;
  readonly offset: number;
  /** The parser's own words. */
  readonly reason: string;
  readonly entry: YamlEntry;
  readonly previous: YamlEntry | undefined;
}

type Slip = readonly [offset: number, problem: string];

const RULES = [
  noBreakSpace,
  markdownFence,
  leftOpen,
  tab,
  badEscape,
  unquoted,
  unquotedInBrackets,
  missingColon,
  misaligned,
];

/** The error to throw for what js-yaml threw. */
export function yamlError(file: DataFile, error: unknown): Error {
  const { YAMLException } = load("js-yaml");
  const { text } = file;
  const { reason, mark } = error instanceof YAMLException ? error : { reason: messageOf(error), mark: undefined };
  const offset = Math.min(mark?.position ?? 0, text.trimEnd().length);
  if (reason.includes("maxDepth")) return file.errorAt(offset, TOO_DEEP);
  if (reason.startsWith("duplicated")) return file.errorAt(offset, duplicateKeyMessage(print(keyAt(text, offset))));
  return syntaxError(file, offset, reason);
}

/** An error for the slip that made the text invalid at `offset`. `reason` is used if no rule knows it. */
export function syntaxError(file: DataFile, offset: number, reason: string): Error {
  const [at, problem] = findSlip(file.text, offset, reason) ?? [offset, `${cut(reason, 200)}.`];
  return file.errorAt(at, `This is not valid YAML: ${problem}`);
}

/** The parser points at a key's text, which is after its quote, or at the name of its anchor, or at its tag. */
function keyAt(text: string, offset: number): string {
  const written = text.slice(offset - Number(/["'&]/.test(text.charAt(offset - 1))), offset + 1000);
  const [, double, single, plain] =
    /^(?:[&!]\S*\s+)*(?:"(.*?)(?<!\\)"|'(.*?)'(?!')|(.*?)\s*(?::(?![^\s,\]}])|$))/m.exec(written) ?? [];
  return double ?? single ?? plain ?? "";
}

function findSlip(text: string, offset: number, reason: string): Slip | undefined {
  let [previous, entry]: (YamlEntry | undefined)[] = [];
  for (const next of entriesIn(text)) {
    if (next.start > offset) break;
    [previous, entry] = [entry, next];
  }
  return entry && RULES.map((rule) => rule({ text, offset, reason, entry, previous })).find(Boolean);
}

/** Text that is copied from a web page has them, and no editor shows them. */
function noBreakSpace({ text, entry, previous = entry }: Failure): Slip | undefined {
  const at = text.slice(previous.start, entry.end).search(/^ *-?\u00a0|:\u00a0/m);
  return at < 0 ? undefined : [previous.start + at, "this line has a no-break space where YAML needs a plain one."];
}

function markdownFence({ text, entry: { start, hasKey } }: Failure): Slip | undefined {
  if (!text.startsWith("```", start) || hasKey) return undefined;
  return [start, "this line is a Markdown fence. Remove it, and its partner."];
}

function leftOpen({ text, offset, reason, entry: { value } }: Failure): Slip | undefined {
  // A quote that is left open is closed by the next one in the file, and the parser gives up on the way there.
  const runsOn =
    /["']/.test(text.charAt(value.start)) && /[\r\n]/.test(text.slice(value.start, Math.min(value.end, offset)));
  const at = value.unclosed ?? (runsOn && !reason.includes("escape") ? value.start : Infinity);
  if (at > offset) return undefined;
  const sign = text.charAt(at);
  const closing = { "[": "]", "{": "}" }[sign];
  const comment = /^[^\r\n]*?[ \t](#\S[^\r\n]*)/.exec(text.slice(at, at + 500))?.[1];
  if (closing && comment?.includes(closing))
    return [at, `a # after a space starts a comment, which hides the ${closing}. Put the value that has it in quotes.`];
  if (closing)
    return [
      at,
      `the ${sign} on this line is never closed. Add the ${closing} or, if it is text, put the value in quotes.`,
    ];
  return [at, `the quote ${sign} is not closed on this line. Close it, or indent the lines that continue it.`];
}

function tab({ text, offset, entry }: Failure): Slip | undefined {
  const lineStart = entry.start + text.slice(entry.start, offset).search(/(?<![^\r\n])[^\r\n]*$/);
  const margin = /^[ -]*\t/.exec(text.slice(lineStart, offset + 200));
  return margin ? [lineStart + margin[0].length - 1, "this line is indented with a tab. Use spaces."] : undefined;
}

function badEscape({ offset, reason }: Failure): Slip | undefined {
  if (!/escape sequence|hexadecimal/.test(reason)) return undefined;
  return [offset, "in double quotes, a backslash starts an escape. Double it, or use single quotes."];
}

function unquoted({ text, reason, entry }: Failure): Slip | undefined {
  const { start, end } = entry.value;
  const written = text.slice(start, entry.end).replace(/[ \t]+#.*|[ \t]+$/, "");
  if (/[\r\n]/.test(written) || (!entry.hasKey && entry.dashes === 0)) return undefined;
  const cause = /^["'[{]/.test(written)
    ? causeAfterOpening(written, written.length > end - start)
    : causeInPlainValue(written, reason);
  return cause ? [start, `${cause}. ${quoteAdvice(written)}`] : undefined;
}

function causeAfterOpening(written: string, goesOn: boolean): string | undefined {
  if (written.startsWith("{{")) return "{{ starts a mapping inside a mapping";
  return goesOn ? `the value starts with ${written.charAt(0)}, but goes on after that is closed` : undefined;
}

function causeInPlainValue(written: string, reason: string): string | undefined {
  if (/^\*/.test(written)) return "* starts an alias, and no anchor above has this name";
  if (/^!/.test(written) && reason.includes("tag")) return "! starts a tag, and this one is unknown or does not fit";
  if (/^(?:[@`%,\]}]|[|>](?![\d+-]*$)|[-?](?!\S)|&(?!\S))/.test(written))
    return `a plain value cannot start with ${written.charAt(0)}`;
  return /:(?!\S)/.test(written) ? "a colon before a space or a line's end starts a mapping" : undefined;
}

function unquotedInBrackets({ text, offset, entry: { value } }: Failure): Slip | undefined {
  if (value.collections === 0 || offset >= value.end) return undefined;
  const start = text.startsWith("{{", offset - 1) ? offset - 1 : offset;
  const [written, sign] =
    /^(?:(\{\{).*?\}\}|([@`%])[^,\]}\r\n]*)/.exec(text.slice(start, start + 500))?.filter(Boolean) ?? [];
  return written ? [start, `a plain value cannot start with ${sign}. ${quoteAdvice(written.trimEnd())}`] : undefined;
}

function missingColon({ text, entry, previous }: Failure): Slip | undefined {
  if (!previous || columnOf(previous) !== columnOf(entry) || entry.dashes > 0 || entry.hasKey === previous.hasKey)
    return undefined;
  const { contentStart } = entry.hasKey ? previous : entry;
  if (!/[\p{L}\p{N}_$]/u.test(text.charAt(contentStart))) return undefined;
  return [contentStart, "this line is among keys, but has none. Write a colon and a space after the key."];
}

function misaligned({ offset, reason, entry }: Failure): Slip | undefined {
  if (!/indentation|end of the stream or/.test(reason)) return undefined;
  if (entry.value.collections > 0 && offset > entry.value.start && offset < entry.value.end)
    return [offset, "this line continues a value in brackets. Indent it further than that value's key or dash."];
  if (offset > entry.value.start) return undefined;
  return [
    entry.contentStart,
    "this line is not lined up with the keys or dashes above it. Correct its indentation, or theirs.",
  ];
}

function columnOf({ start, contentStart }: YamlEntry): number {
  return contentStart - start;
}

function quoteAdvice(written: string): string {
  return `If it is text, put it in quotes${written.length > 100 ? "." : `: ${print(written)}`}`;
}
