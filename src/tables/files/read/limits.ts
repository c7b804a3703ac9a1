import { shortPath } from "../../../base/paths/display";
import { MOST_ROWS, requireRowCount } from "../../row/row";

export const MOST_LEVELS = 200;
/** How many values a YAML file's aliases may stand for, all together. */
export const MOST_ALIASED_VALUES = 10_000_000;

export const TOO_DEEP = `The data is nested more than ${MOST_LEVELS} levels deep, which is the limit. Flatten it.`;

export function requireFewRows(path: string, rows: number): void {
  if (rows > MOST_ROWS) requireRowCount(`The table in ${shortPath(path)}`, rows);
}

/** Refuses too many rows before a parser builds them. `count` runs only if the text has enough lines for that. */
export function requireFewLines(path: string, text: string, count: () => number): void {
  if (text.length <= 2 * MOST_ROWS) return;
  const lineBreak = text.includes("\n") ? "\n" : "\r";
  let lines = 1;
  for (let at = 0; lines <= MOST_ROWS && (at = text.indexOf(lineBreak, at) + 1) > 0;) lines++;
  if (lines > MOST_ROWS) requireFewRows(path, count());
}

export function countMatches(text: string, pattern: RegExp, counts?: (match: string) => boolean): number {
  let found = 0;
  for (let match; (match = pattern.exec(text));) if (counts?.(match[0]) ?? true) found++;
  return found;
}
