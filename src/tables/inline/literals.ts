import type { CallSite } from "../../base/errors/call-site";
import { misuse, wrongArgument } from "../../base/errors/misuse";
import { isList, isRecord, setField } from "../../base/objects/type-checks";
import { count, print } from "../../base/text/print";
import { quoteAll } from "../../base/text/words";
import { discardIfPromise, SYNC_ONLY } from "../promises";
import { badRow, requireRowCount, type Cells, type Row, type RowSource } from "../row";
import { warnOfMisspeltKeys } from "../warnings/misspelt-key";
import { inlineSource, inList, underKeys } from "./row-lines";

/** `where(["a", "b"], [[1, 2]])` */
export function rowsFromLists(columns: unknown, lists: unknown, site: CallSite): Row[] {
  requireNonPromise(lists);
  if (!isList(columns)) throw wrongArgument("where", "a list of column names before its rows", columns);
  if (!isList(lists)) throw wrongArgument("where", "a list of rows after its columns", lists);
  return rowsUnderColumns(columns, lists, inlineSource(site, inList(1, lists.length)));
}

export function rowsUnderColumns(columns: readonly unknown[], lists: readonly unknown[], source: RowSource): Row[] {
  checkColumns(columns);
  requireRows(lists.length);
  return Array.from(lists, (list, index) => {
    const row = { cells: {} as Cells, source, number: index + 1 };
    if (!isList(list))
      throw badRow(row, `is ${print(list)}, but must be a list with a cell for each of ${quoteAll(columns)}.`);
    if (list.length !== columns.length) {
      const sizes = `${count(list.length, "cell")}, but the table has ${count(columns.length, "column")}`;
      throw badRow(row, `has ${sizes}: ${quoteAll(columns)}. Give it one cell for each.`);
    }
    columns.forEach((column, at) => setField(row.cells, column, list[at]));
    return row;
  });
}

function checkColumns(columns: readonly unknown[]): asserts columns is string[] {
  if (columns.length === 0 || [...columns].some((column) => typeof column !== "string" || column.trim() === "")) {
    throw wrongArgument("where", "a name for each column", columns);
  }
  const repeated = columns.find((column, index) => columns.indexOf(column) < index);
  if (repeated !== undefined)
    throw misuse(`The table has the column ${print(repeated)} twice. Rename one, or remove it.`);
}

/** `where([{ a: 1 }])` */
export function rowsFromObjects(objects: readonly unknown[], site: CallSite): Row[] {
  requireRows(objects.length);
  const source = inlineSource(site, inList(0, objects.length));
  const rows = Array.from(objects, (cells, index) => {
    if (isRecord(cells)) return { cells: { ...cells }, source, number: index + 1 };
    requireNonPromise(cells);
    const advice = isList(cells)
      ? 'Name the columns first: where(["a", "b"], rows).'
      : "For one column of values, use where.product({ value: [...] }).";
    throw badRow({ source, number: index + 1 }, `is ${print(cells)}, but must be an object of columns. ${advice}`);
  });
  warnOfMisspeltKeys(rows);
  return rows;
}

/** `where({ small: { a: 1 } })` */
export function rowsFromNames(cases: Record<string, unknown>, site: CallSite): Row[] {
  const names = Object.keys(cases);
  requireRows(names.length);
  const source = inlineSource(site, underKeys(names));
  const rows = names.map((name, index) => {
    const [cells, number] = [cases[name], index + 1];
    if (isRecord(cells)) return { cells: { ...cells }, source, number, name };
    const problem = `is the case ${print(name)}, which must be an object of columns, but is ${print(cells)}.`;
    throw badRow({ source, number }, `${problem} For every combination of some lists, use where.product.`);
  });
  warnOfMisspeltKeys(rows);
  return rows;
}

export function requireNonPromise(table: unknown): void {
  if (!discardIfPromise(table)) return;
  throw misuse(
    `where got a promise, ${SYNC_ONLY} Save the cases to a file with pinCases in globalSetup, and read that with where.file.`,
  );
}

function requireRows(amount: number): void {
  if (amount === 0) throw misuse("The table has no rows, so nothing would be tested. Add a row, or remove the table.");
  requireRowCount("The table", amount);
}
