// A row is one case of a table, wherever it was written. It holds its cells and a `RowSource`, which
// finds the row's line. Finding a line means parsing a file, so it is put off until a test fails.

import type { CallSite } from "../base/errors/call-site";
import { placeOf, type Position } from "../base/errors/frames";
import { misuse, misuseAt } from "../base/errors/misuse";
import { keys } from "../base/objects/built-ins";
import { printNumber } from "../base/text/print";
import { copyData } from "../contents/copy";
import type { CodeFrame } from "../failures/code-frame";

export type Cells = Record<string, unknown>;

/** Where a table's rows are written. */
export interface RowSource {
  /** A file's rows are copied for each test and give the code frame; a folder's define no lazy values. */
  readonly kind: "code" | "file" | "folder";
  /** The call that built the table. */
  readonly site: CallSite;
  /** Where the row is written. This may parse a file. */
  locate(rowNumber: number): Position | undefined;
  /** The lines of a data file around the row, unless they are too long to show. */
  codeFrame?(rowNumber: number): CodeFrame | undefined;
  /** A piece of the row's line, to show where the lines are too long for a code frame. */
  excerpt?(rowNumber: number): string | undefined;
  /** Advice for a failed row that does not look like a case, such as a sheet's total. */
  hint?(rowNumber: number): string | undefined;
  /** Whether `file:line` on the command line selects the row. Without a line, the whole file is meant. */
  isChosenBy?(rowNumber: number, file: string, line: number | undefined): boolean;
}

/** Neighbouring rows with the same group object share a `describe`. */
export interface RowGroup {
  readonly name: string;
  readonly parent: RowGroup | undefined;
}

export interface Row {
  /** Never handed out: users get `cellsOf(row)`. */
  readonly cells: Readonly<Cells>;
  readonly source: RowSource;
  /** Counts from 1, and stays the same when the table is filtered. */
  readonly number: number;
  readonly name?: string | undefined;
  readonly group?: RowGroup | undefined;
  /** The keys of a file's entry, or the columns with a filled cell, that `fields` left out. */
  readonly leftOut?: readonly string[] | undefined;
  readonly skip?: boolean;
  readonly only?: boolean;
  readonly failing?: boolean;
}

export const MAX_ROWS = 1_000_000;

/** A row's data, in an object that the caller may change. */
export function cellsOf({ cells, source }: Row): Cells {
  return source.kind === "file" ? copyData(cells) : { ...cells };
}

/** The names of the columns, in the order in which they first appear. */
export function columnsOf(rows: readonly Row[]): string[] {
  const columns = new Set<string>();
  for (const { cells } of rows) for (const column of keys(cells)) columns.add(column);
  return [...columns];
}

/** The groups around a row, outermost first. */
export function groupsOf(row: Row): RowGroup[] {
  const groups: RowGroup[] = [];
  for (let group = row.group; group; group = group.parent) groups.unshift(group);
  return groups;
}

/** The names of a row's groups, and then its own. */
export function namesOf(row: Row): string[] {
  return [...groupsOf(row), row].flatMap(({ name }) => name ?? []);
}

/** An error about one row, whose code frame is that row. `problem` follows "Row 2 (file:line)". */
export function badRow({ source, number }: Pick<Row, "source" | "number">, problem: string): Error {
  const position = source.locate(number);
  const message = `Row ${number} (${placeOf(position)}) ${problem}`;
  const excerpt = source.excerpt?.(number);
  if (excerpt) return misuse(`${message}\n${excerpt}`);
  return position && source.kind !== "folder" ? misuseAt(position, message) : misuse(message);
}

export function requireRowCount(owner: string, rows: number | bigint, advice = "Split it, or test fewer cases."): void {
  if (rows <= MAX_ROWS) return;
  throw misuse(`${owner} would have ${printNumber(rows)} rows, and the limit is ${printNumber(MAX_ROWS)}. ${advice}`);
}
