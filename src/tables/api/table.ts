import { isObject } from "../../base/objects/type-checks";
import { withModes } from "../../jest/circus";
import { declareDescribes, declareInclusions, declareTests } from "../declare/declare";
import { withMarksRead } from "../row/marks";
import { cellsOf, type Cells, type Row } from "../row/row";
import { toHtml, toMarkdown } from "../table/render";
import { filtered, mapped, named, type RowFunction } from "../table/transform";
import type { Table } from "../table/types";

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
    map: (change: RowFunction) => tableOf(mapped(rows, change)),
    named: (nameOf: RowFunction) => fromMarkedRows(named(rows, nameOf)),
    toMarkdown: () => toMarkdown(rows),
    toHtml: () => toHtml(rows),
  });
}
