import { ignoreRejection, isThenable } from "../../base/async/eventually";
import { misuse, requireFunction } from "../../base/errors/misuse";
import { isRecord } from "../../base/objects/type-checks";
import { count, print } from "../../base/text/print";
import { nameFrom } from "../row/marks";
import { badRow, cellsOf, type Cells, type Row } from "../row/row";

export type RowFunction = (row: Cells, index: number) => unknown;

export function filtered(rows: readonly Row[], keep: RowFunction): Row[] {
  const kept = eachResult("table.filter", rows, keep, (row, isKept) => (isKept ? [row] : [])).flat();
  if (kept.length > 0) return kept;
  throw misuse(
    `table.filter left no rows of ${count(rows.length, "row")}, so nothing would be tested. Loosen the filter, or remove the table.`,
  );
}

/** The new cells may hold marks. */
export function mapped(rows: readonly Row[], change: RowFunction): Row[] {
  return eachResult("table.map", rows, change, (row, cells) => {
    if (isRecord(cells)) return { ...row, cells: { ...cells } };
    throw badRow(row, `became ${print(cells)} in table.map. Return an object of columns: (row) => ({ ...row }).`);
  });
}

export function named(rows: readonly Row[], nameOf: RowFunction): Row[] {
  return eachResult("table.named", rows, nameOf, (row, name) => ({ ...row, name: nameFrom(row, name) }));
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
    ignoreRejection(result);
    throw misuse(
      `The function of ${call} returned a promise, but Jest collects tests synchronously. Remove \`async\`.`,
    );
  });
}
