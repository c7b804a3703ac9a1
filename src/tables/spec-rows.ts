// The rows that `toFollowSpec` checks. It takes a table, or a plain list whose rows are then given lines.

import { CallSite } from "../base/errors/call-site";
import { placeOf } from "../base/errors/frames";
import { misuse, wrongArgument } from "../base/errors/misuse";
import { getOrCreate } from "../base/modules/state";
import { objectPrototype } from "../base/objects/built-ins";
import { isList, isObject, isRecord } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { showName } from "./declare/titles";
import { inlineSource, inList } from "./inline/row-lines";
import { applyMarks } from "./marks";
import { badRow, namesOf, type Row, type RowSource } from "./row";
import { rowsOf } from "./table";

const { getPrototypeOf } = Object;

/** Where each list was first used. A stored matcher runs far from the call in which its list is written. */
const firstSites = new WeakMap<object, CallSite>();

/** The rows of a table, or of a list that is written in a call, with their marks and their lines. */
export function rowsOfSpec(spec: unknown): readonly Row[] {
  return rowsOf(spec)?.map(withoutBlankOutput) ?? rowsOfList(spec);
}

/** In a table with both columns, a row that fills `throws` leaves `output` blank, and that is no claim. */
function withoutBlankOutput(row: Row): Row {
  if (row.cells.throws === undefined) return row;
  const { output, ...cells } = row.cells;
  return output === undefined ? { ...row, cells } : row;
}

function rowsOfList(list: unknown): readonly Row[] {
  if (!isList(list)) throw wrongArgument("toFollowSpec", "a list of rows or a table", list);
  if (list.length === 0) throw misuse("toFollowSpec got no rows, so nothing would be checked. Add a row.");
  const source = sourceOf(list);
  const rows: Row[] = [];
  for (const cells of list) {
    const number = rows.length + 1;
    if (!isPlainObject(cells) && !isRecord(cells)) {
      throw badRow({ source, number }, `is ${print(cells)}, but must be an object such as { input: [1], output: 2 }.`);
    }
    rows.push({ cells, source, number });
  }
  return rows.map(applyMarks);
}

function sourceOf(list: readonly unknown[]): RowSource {
  const site = new CallSite();
  const sourceAt = (call: CallSite): RowSource => inlineSource(call, inList(0, list.length));
  const [here, first] = [sourceAt(site), sourceAt(getOrCreate(firstSites, list, () => site))];
  return {
    ...here,
    locate(number) {
      const written = first.locate(number);
      const isLiteral = placeOf(written) !== placeOf(first.site.userPosition);
      return isLiteral ? written : (here.locate(number) ?? written);
    },
  };
}

/** Much quicker than `isRecord`, and true of nearly every row. */
function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isObject(value) && getPrototypeOf(value) === objectPrototype;
}

/** `Row 3 (file:line) group > name`. This may parse a file, so call it only on failure. */
export function headingOf(row: Row): string {
  return `Row ${row.number} (${placeOf(row.source.locate(row.number))}) ${namesOf(row).map(showName).join(" > ")}`.trimEnd();
}
