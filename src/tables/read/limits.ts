import { shortPath } from "../../platform/paths";
import { MOST_ROWS, requireRowCount } from "../row/row";

export const MOST_LEVELS = 200;
/** How many values a YAML file's aliases may stand for, all together. */
export const MOST_ALIASED_VALUES = 10_000_000;

export const TOO_DEEP = `The data is nested more than ${MOST_LEVELS} levels deep, which is the limit. Flatten it.`;

export function requireFewRows(path: string, rows: number): void {
  if (rows > MOST_ROWS) requireRowCount(`The table in ${shortPath(path)}`, rows);
}

/** Refuses too many rows before a parser builds them. Each row is one match of `pattern` that `isRow` accepts. */
export function requireFewMatches(
  path: string,
  text: string,
  pattern: RegExp,
  isRow?: (match: string) => boolean,
): void {
  if (text.length <= 2 * MOST_ROWS) return;
  let rows = 0;
  for (let match; (match = pattern.exec(text));) if (isRow?.(match[0]) ?? true) rows++;
  requireFewRows(path, rows);
}
