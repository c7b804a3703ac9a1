import { misuse, requireFunction } from "../../errors/misuse";
import { abandon, isThenable } from "../../platform/eventually";
import { isObject, isRecord } from "../../platform/kinds";
import { withModes } from "../../runner/declare";
import { count, print } from "../../text/print";
import { declareDescribes, declareInclusions, declareTests } from "../declare/declare";
import { nameFrom, withMarksRead } from "../row/marks";
import { toHtml, toMarkdown } from "../table/render";
import { badRow, cellsOf, type Cells, type Row } from "../row/row";
import type { Table } from "../table/types";

type RowFunction = (row: Cells, index: number) => unknown;

const ROWS = Symbol.for("jest-behaves.rows");

/** The table of `rows`, whose cells may still hold marks. Each source refuses an empty list in its own words. */
export function tableOf<Data = Cells>(rows: readonly Row[]): Table<Data> {
  return fromMarkedRows(rows.map(withMarksRead)) as unknown as Table<Data>;
}

/** The rows behind a table; nothing for any other value. */
export function rowsOf(table: unknown): readonly Row[] | undefined {
  return isObject(table) ? (table[ROWS] as readonly Row[] | undefined) : undefined;
}

function fromMarkedRows(rows: readonly Row[]): Record<keyof Table<Cells>, unknown> {
  let data: readonly Cells[] | undefined;
  const allRows = (): readonly Cells[] => (data ??= Object.freeze(rows.map((row) => Object.freeze(cellsOf(row)))));
  const tests = (concurrent: boolean): object =>
    withModes(
      (mode) =>
        (...args: unknown[]) =>
          declareTests(rows, args, { mode, concurrent }),
    );
  return Object.freeze({
    [ROWS]: rows,
    get rows() {
      return allRows();
    },
    it: Object.assign(tests(false), { concurrent: tests(true) }),
    describe: withModes(
      (mode) =>
        (...args: unknown[]) =>
          declareDescribes(rows, allRows(), args, mode),
    ),
    itBehavesLike: withModes(
      (mode) =>
        (...args: unknown[]) =>
          declareInclusions(rows, args, mode),
    ),
    filter: (keep: RowFunction) => fromMarkedRows(filtered(rows, keep)),
    map: (change: RowFunction) => tableOf(eachResult("table.map", rows, change, withCells)),
    named: (nameOf: RowFunction) =>
      fromMarkedRows(eachResult("table.named", rows, nameOf, (row, name) => ({ ...row, name: nameFrom(row, name) }))),
    toMarkdown: () => toMarkdown(rows),
    toHtml: () => toHtml(rows),
  });
}

function eachResult<Result>(
  call: string,
  rows: readonly Row[],
  work: RowFunction,
  use: (row: Row, result: unknown) => Result,
): Result[] {
  requireFunction(call, "a function that takes the row", work);
  return rows.map((row, index) => {
    const result = work(cellsOf(row), index);
    if (!isThenable(result)) return use(row, result);
    abandon(result);
    throw misuse(
      `The function of ${call} returned a promise, but Jest collects tests synchronously. Remove \`async\`.`,
    );
  });
}

function filtered(rows: readonly Row[], keep: RowFunction): Row[] {
  const kept = eachResult("table.filter", rows, keep, (row, isKept) => (isKept ? [row] : [])).flat();
  if (kept.length > 0) return kept;
  throw misuse(
    `table.filter left no rows of ${count(rows.length, "row")}, so nothing would be tested. Loosen the filter, or remove the table.`,
  );
}

function withCells(row: Row, cells: unknown): Row {
  if (isRecord(cells)) return { ...row, cells: { ...cells } };
  throw badRow(row, `became ${print(cells)} in table.map. Return an object of columns: (row) => ({ ...row }).`);
}
