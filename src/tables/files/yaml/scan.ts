// A rough pass over YAML text, for two jobs that the parser cannot do: saying why a text does not
// parse, and estimating its size before it is parsed. It never decides what a file means.

import type { Range } from "../text/data-file";

/** A line in block style, with the further lines of a value that is in quotes or brackets or is a block of text. */
export interface YamlEntry extends Range {
  readonly dashes: number;
  /** Where the key starts or, without one, the value. */
  readonly contentStart: number;
  readonly hasKey: boolean;
  readonly value: YamlValue;
}

/** A value as it is written. A plain one is the rest of its line, comment included. */
export interface YamlValue extends Range {
  /** About how many values are inside its brackets, keys included. */
  readonly scalars: number;
  readonly collections: number;
  /** The offset of a bracket or a quote that nothing closes. */
  readonly unclosed?: number | undefined;
}

const KEY = /"[^"\r\n]*"|'[^'\r\n]*'|[^\s#"'[{](?:[^\s:]|:(?=\S)|[ \t]+(?=[^\s#:])){0,1024}/.source;
const LINE_START = new RegExp(
  `^([ \\t]*(?:-(?:[ \\t]+|$))*)(?=[^#])((?:${KEY})[ \\t]*:(?:[ \\t]+|$))?(?:[&!]\\S*[ \\t]+)*`,
  "gm",
);
const REST_OF_LINE = /[^\r\n]*/y;
const BLOCK_TEXT_HEADER = /[|>][\d+-]*[ \t]*(?:#|$)/my;
const LINE_WITH_TEXT = /^ *(?=\S)/gm;

export function* entriesIn(text: string): Generator<YamlEntry> {
  const lineStart = new RegExp(LINE_START);
  for (let match; (match = lineStart.exec(text));) {
    const { 0: head, 1: margin = "", 2: key, index: start } = match;
    const indent = key === undefined ? margin.lastIndexOf("-") : margin.length;
    const value = valueAt(text, start + head.length, indent);
    const end = endOfMatch(REST_OF_LINE, text, value.end);
    const dashes = margin.includes("-") ? margin.split("-").length - 1 : 0;
    const isBlank = dashes === 0 && key === undefined && (value.end === value.start || text[value.start] === "#");
    if (!isBlank) yield { start, end, dashes, contentStart: start + margin.length, hasKey: key !== undefined, value };
    lineStart.lastIndex = end + 1;
  }
}

function valueAt(text: string, start: number, indent: number): YamlValue {
  const first = text[start];
  if (first === "[" || first === "{") return bracketsAt(text, start);
  const [lineEnd, scalar] = [endOfMatch(REST_OF_LINE, text, start), { start, scalars: 0, collections: 0 }];
  if (first === '"' || first === "'") {
    const end = endOfQuote(text, start);
    return end < 0 ? { ...scalar, end: text.length, unclosed: start } : { ...scalar, end };
  }
  const isBlockText = (first === "|" || first === ">") && endOfMatch(BLOCK_TEXT_HEADER, text, start) > start;
  return { start, end: isBlockText ? endOfBlockText(text, lineEnd, indent) : lineEnd, scalars: 0, collections: 0 };
}

function bracketsAt(text: string, start: number): YamlValue {
  // A quote counts only where a value starts, and a # only after a space.
  const sign = /[[\]{},]|:(?=\s)|(?<=["']):|["'](?<=(?:[[{,]|:\s|["']:)\s*.)|(?<=\s)#.*/g;
  const open: number[] = [];
  let [scalars, collections] = [1, 0];
  sign.lastIndex = start;
  for (let match; (match = sign.exec(text));) {
    const { 0: char, index } = match;
    if (char === "," || char === ":") scalars++;
    else if (char === "[" || char === "{") {
      open.push(index);
      collections++;
    } else if (char === "]" || char === "}") {
      if (text[open.at(-1) ?? start] !== (char === "]" ? "[" : "{")) break;
      open.pop();
      if (open.length === 0) return { start, end: index + 1, scalars, collections };
    } else if (char === '"' || char === "'") {
      const end = endOfQuote(text, index);
      if (end < 0) return { start, end: text.length, scalars, collections, unclosed: index };
      sign.lastIndex = end;
    }
  }
  return { start, end: text.length, scalars, collections, unclosed: open.at(-1) };
}

/** The offset after the closing quote, or -1. */
function endOfQuote(text: string, start: number): number {
  const quoteOrEscape = text[start] === '"' ? /\\[^]|"/g : /''?/g;
  quoteOrEscape.lastIndex = start + 1;
  for (let match; (match = quoteOrEscape.exec(text));) if (match[0].length === 1) return match.index + 1;
  return -1;
}

/** A block of text ends before the first line that is indented no further than its key or dash. */
function endOfBlockText(text: string, from: number, indent: number): number {
  LINE_WITH_TEXT.lastIndex = from;
  for (let match; (match = LINE_WITH_TEXT.exec(text));) {
    if (match[0].length <= Math.max(indent, 0)) return match.index - 1;
  }
  return text.length;
}

function endOfMatch(sticky: RegExp, text: string, start: number): number {
  sticky.lastIndex = start;
  return sticky.test(text) ? sticky.lastIndex : start;
}
