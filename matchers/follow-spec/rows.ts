import { badRow, rowsOfSpec, type Row } from "../../src/engine";
import { didYouMean, isHandle, isList, isMatcher, misuse, print, quoteAll, typeTagOf } from "../support/kit";
import { TYPE_NAMES, type Class } from "./types";

const EXPECTATIONS = ["output", "throws", "outputIn", "outputType", "outputRange"];

const COLUMNS = new Map<string, { accepts(cell: unknown): boolean; wanted: string }>([
  ["input", { accepts: Array.isArray, wanted: "a list of the arguments, such as [1, 2]" }],
  ["output", { accepts: () => true, wanted: "any value" }],
  ["maxDelta", { accepts: isDelta, wanted: "a finite number that is zero or more" }],
  ["outputIn", { accepts: (cell) => isList(cell) && cell.length > 0, wanted: "a list of one or more values" }],
  ["outputType", { accepts: isType, wanted: `a class, or one of ${quoteAll(TYPE_NAMES)}` }],
  ["outputRange", { accepts: isRange, wanted: "two numbers, [lowest, highest]" }],
  ["throws", { accepts: namesAnError, wanted: "a class, a class name, a part of the message, a RegExp or a matcher" }],
]);

/** Checks every row of a list or a table. Gives those that are to run, and how many the marks leave out. */
export function selectRows(spec: unknown): { rows: readonly Row[]; skipped: number } {
  const all = rowsOfSpec(spec);
  for (const row of all) checkRow(row);
  const active = all.filter((row) => !row.skip);
  if (active.length === 0) {
    throw misuse("Every row of toFollowSpec has $skip, so nothing would be checked. Skip the test itself instead.");
  }
  const focused = active.filter((row) => row.only);
  const rows = focused.length > 0 ? focused : active;
  return { rows, skipped: all.length - rows.length };
}

/** Throws for a row that would check less than it seems to. A cell that is a handle is checked once it is read. */
export function checkRow(row: Row): void {
  const { cells } = row;
  const lost = row.leftOut?.find((key) => key !== "input" && COLUMNS.has(key));
  if (lost) {
    throw badRow(
      row,
      `claims ${lost}, but \`fields\` leaves that out, so it would not be checked. Add "${lost}" to \`fields\` or to \`optional\`.`,
    );
  }
  let claim: string | undefined;
  for (const key in cells) {
    const column = COLUMNS.get(key);
    if (!column) throw unknownKey(row, key);
    const cell = cells[key];
    if (cell === undefined && key !== "output") continue;
    if (!column.accepts(cell) && !isHandle(cell)) {
      throw badRow(row, `has ${print(cell)} as its ${key}. Use ${column.wanted}.`);
    }
    if (key !== "input" && key !== "throws" && key !== "maxDelta") claim = key;
  }
  if (cells.input === undefined) throw badRow(row, "has no input. List the arguments, or write input: [] for none.");
  if (cells.maxDelta !== undefined && !isNumber(cells.output) && !isHandle(cells.output)) {
    throw badRow(row, "has a maxDelta, but no number as its output to measure from. Add one, or remove maxDelta.");
  }
  if (claim !== undefined && cells.throws !== undefined) {
    throw badRow(row, `has both throws and ${claim}, but a call that throws has no output. Remove one.`);
  }
  if (claim === undefined && cells.throws === undefined) {
    throw badRow(row, `has no expectation, so it checks nothing. Add one of ${quoteAll(EXPECTATIONS)}.`);
  }
}

function unknownKey(row: Row, key: string): Error {
  const advice = didYouMean(key, COLUMNS.keys()) || ` Use ${quoteAll(COLUMNS.keys())}, or "$name" to name the row.`;
  return badRow(row, `has the key ${print(key)}, which toFollowSpec does not know.${advice}`);
}

export function isClass(cell: unknown): cell is Class {
  return typeof cell === "function" && cell.prototype !== undefined;
}

/** A number that can be compared, so not `NaN`. */
export function isNumber(cell: unknown): cell is number {
  return typeof cell === "number" && !Number.isNaN(cell);
}

export function isNumeric(cell: unknown): cell is number | bigint {
  return isNumber(cell) || typeof cell === "bigint";
}

function isDelta(cell: unknown): boolean {
  return isNumber(cell) && cell >= 0 && cell < Infinity;
}

function isType(cell: unknown): boolean {
  return isClass(cell) || TYPE_NAMES.some((name) => name === cell);
}

function isRange(cell: unknown): boolean {
  return isList(cell) && cell.length === 2 && isNumeric(cell[0]) && isNumeric(cell[1]) && cell[0] <= cell[1];
}

function namesAnError(cell: unknown): boolean {
  return typeof cell === "string"
    ? cell.trim() !== ""
    : isClass(cell) || isMatcher(cell) || typeTagOf(cell) === "RegExp";
}
