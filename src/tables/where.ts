// The way into this folder. `where` gets rows from code (inline/) or from files (files/), and wraps them
// in a table (table.ts), whose methods turn them into tests (declare/).

import { CallSite } from "../base/errors/call-site";
import { wrongArgument } from "../base/errors/misuse";
import { isList, isRecord } from "../base/objects/type-checks";
import { rowsInFolder } from "./files/folder/where-folder";
import { rowsInFile } from "./files/where-file";
import { pairwiseRows, productRows } from "./inline/combinations";
import { requireNonPromise, rowsFromLists, rowsFromNames, rowsFromObjects } from "./inline/literals";
import { rowsFromTemplate } from "./inline/template";
import type { Row } from "./row";
import { rowsOf, tableOf } from "./table";
import type { Where } from "./where-types";

/**
 * Builds a table of cases. Its `it` then declares a test for each row. A row that fails shows its
 * values, its own line and the command that runs it alone.
 *
 * @remarks
 * Rows may be lists under column names, objects, named cases or a tagged template. They may also be
 * generated (`where.product`, `where.pairwise`) or read (`where.file`, `where.folder`).
 *
 * - Rows are typed by column, with narrow literals.
 * - A row's own enumerable fields are its cells. They are passed as given, not copied.
 * - `$name`, `$skip`, `$only` and `$failing` name or mark one row: see {@link Marks}.
 * - A failure gives a row's own line if the row is a literal, in the call or in a `const` of the same
 *   file. Any other row gets the line of the `where`.
 * - A table that a test file builds and never uses gets a warning.
 * - So does a key that nearly matches one which other rows have and its own row lacks, such as `eror`
 *   for `error`. If both are meant, give one row both.
 *
 * @throws If there are no rows, or more than 1,000,000.
 * @throws If a row has the wrong length or is no object, a column is repeated, or a mark is misspelt.
 * @throws If it is given a promise. Use {@link pinCases} for cases that have to be loaded.
 *
 * @example
 * ```ts
 * where(["a", "b", "sum"], [
 *   [1, 2, 3],
 *   [5, 8, 13],
 * ]).it(":a + :b is :sum", ({ a, b, sum }) => {
 *   expect(a + b).toBe(sum);
 * });
 * ```
 */
export const where = Object.assign((first: unknown, ...rest: unknown[]) => tableOf(readRows(first, rest)), {
  product: (...args: unknown[]) => tableOf(productRows(args)),
  pairwise: (...args: unknown[]) => tableOf(pairwiseRows(args)),
  file: (...args: Parameters<typeof rowsInFile>) => tableOf(rowsInFile(...args)),
  folder: (...args: Parameters<typeof rowsInFolder>) => tableOf(rowsInFolder(...args)),
}) as unknown as Where;

function readRows(first: unknown, rest: unknown[]): readonly Row[] {
  const site = new CallSite();
  requireNonPromise(first);
  if (isList(first) && "raw" in first) return rowsFromTemplate(first.raw as string[], rest, site);
  if (rest.length > 1) throw wrongArgument("where", "its rows in one list", rest, 'Write where(["a"], [[1], [2]]).');
  if (rest.length === 1) return rowsFromLists(first, rest[0], site);
  if (isList(first)) return rowsFromObjects(first, site);
  if (isRecord(first)) return rowsOf(first) ?? rowsFromNames(first, site);
  const advice = typeof first === "string" ? "To read a file, use where.file." : "";
  throw wrongArgument("where", "columns and rows, a list of objects, or an object of named cases", first, advice);
}
