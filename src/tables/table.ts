import { misuse, requireFunction } from "../base/errors/misuse";
import { sharedKey } from "../base/modules/state";
import { isObject, isRecord } from "../base/objects/type-checks";
import { count, print } from "../base/text/print";
import { withModes, type Mode } from "../jest/circus";
import { declareDescribes, declareInclusions, declareTests } from "./declare/declare";
import { applyMarks, nameFrom } from "./marks";
import { discardIfPromise, SYNC_ONLY } from "./promises";
import { toHtml, toMarkdown } from "./render";
import { badRow, cellsOf, type Cells, type Row } from "./row";
import type { Table } from "./table-types";
import { expectUse } from "./warnings/unused-table";

type RowFunction = (row: Cells, index: number) => unknown;

const ROWS = Symbol.for(sharedKey("rows"));

/** Builds the table that users get. The rows' cells may still hold marks. */
export function tableOf<Data = Cells>(rows: readonly Row[]): Table<Data> {
  return fromMarkedRows(rows.map(applyMarks)) as unknown as Table<Data>;
}

/** The rows behind a table, or `undefined` for any other value. */
export function rowsOf(table: unknown): readonly Row[] | undefined {
  return isObject(table) ? (table[ROWS] as readonly Row[] | undefined) : undefined;
}

function fromMarkedRows(ownRows: readonly Row[]): Record<keyof Table<Cells>, unknown> {
  const noteUse = expectUse();
  const rows = (): readonly Row[] => {
    noteUse();
    return ownRows;
  };
  let data: readonly Cells[] | undefined;
  const allRows = (): readonly Cells[] => (data ??= Object.freeze(rows().map((row) => Object.freeze(cellsOf(row)))));
  const tests = (concurrent: boolean): object =>
    declaring((args, mode) => declareTests(rows(), args, { mode, concurrent }));
  return Object.freeze({
    get [ROWS]() {
      return rows();
    },
    get rows() {
      return allRows();
    },
    it: Object.assign(tests(false), { concurrent: tests(true) }),
    describe: declaring((args, mode) => declareDescribes(rows(), allRows(), args, mode)),
    itBehavesLike: declaring((args, mode) => declareInclusions(rows(), args, mode)),
    filter: (keep: RowFunction) => fromMarkedRows(filtered(rows(), keep)),
    map: (change: RowFunction) => tableOf(mapped(rows(), change)),
    named: (nameOf: RowFunction) => fromMarkedRows(named(rows(), nameOf)),
    toMarkdown: () => toMarkdown(rows()),
    toHtml: () => toHtml(rows()),
  });
}

/** A method that declares tests, with its `.only` and `.skip`. */
function declaring(declare: (args: unknown[], mode: Mode) => void): object {
  return withModes(
    (mode) =>
      (...args: unknown[]) =>
        declare(args, mode),
  );
}

function filtered(rows: readonly Row[], keep: RowFunction): Row[] {
  const kept = mapResults("table.filter", rows, keep, (row, isKept) => (isKept ? [row] : [])).flat();
  if (kept.length > 0) return kept;
  throw misuse(
    `table.filter left no rows of ${count(rows.length, "row")}, so nothing would be tested. Loosen the filter, or remove the table.`,
  );
}

/** The new cells may hold marks. */
function mapped(rows: readonly Row[], change: RowFunction): Row[] {
  return mapResults("table.map", rows, change, (row, cells) => {
    if (isRecord(cells)) return { ...row, cells: { ...cells } };
    throw badRow(row, `became ${print(cells)} in table.map. Return an object of columns: (row) => ({ ...row }).`);
  });
}

function named(rows: readonly Row[], nameOf: RowFunction): Row[] {
  return mapResults("table.named", rows, nameOf, (row, name) => ({ ...row, name: nameFrom(row, name) }));
}

function mapResults<Result>(
  call: string,
  rows: readonly Row[],
  work: RowFunction,
  use: (row: Row, result: unknown) => Result,
): Result[] {
  requireFunction(call, "a function that takes the row", work);
  return rows.map((row, index) => {
    const result = work(cellsOf(row), index);
    if (!discardIfPromise(result)) return use(row, result);
    throw misuse(`The function of ${call} returned a promise, ${SYNC_ONLY} Remove \`async\`.`);
  });
}
