import { shortPath } from "../../base/paths/display";
import { MAX_ROWS, requireRowCount } from "../row";

export const MAX_DEPTH = 200;
/** How many values a YAML file's aliases may stand for, all together. */
export const MAX_ALIASED_VALUES = 10_000_000;

export const TOO_DEEP = `The data is nested more than ${MAX_DEPTH} levels deep, which is the limit. Flatten it.`;

export function requireRowLimit(path: string, rows: number): void {
  if (rows > MAX_ROWS) requireRowCount(`The table in ${shortPath(path)}`, rows);
}

/** Checks the limit before a parser spends time on the rows. `count` runs only if the text has enough lines for that. */
export function requireRowLimitEarly(path: string, text: string, count: () => number): void {
  if (text.length <= 2 * MAX_ROWS) return;
  const lineBreak = text.includes("\n") ? "\n" : "\r";
  let lines = 1;
  for (let at = 0; lines <= MAX_ROWS && (at = text.indexOf(lineBreak, at) + 1) > 0;) lines++;
  if (lines > MAX_ROWS) requireRowLimit(path, count());
}

export function countMatches(text: string, pattern: RegExp, counts?: (match: string) => boolean): number {
  let found = 0;
  for (let match; (match = pattern.exec(text));) if (counts?.(match[0]) ?? true) found++;
  return found;
}
