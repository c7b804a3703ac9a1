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
 * Builds a table of cases: from columns and rows, from objects, from named cases or from a tagged
 * template.
 *
 * @example
 * const sums = where(["a", "b", "sum"], [[1, 2, 3], [5, 8, 13]]);
 * sums.it(":a + :b is :sum", ({ a, b, sum }) => expect(a + b).toBe(sum));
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
