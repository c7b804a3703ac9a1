import {
  badRow,
  CallSite,
  codeSource,
  inList,
  isList,
  isRecord,
  misuse,
  placeOf,
  print,
  remember,
  rowsOf,
  tableOf,
  wrongArgument,
  type Row,
  type Source,
} from "../../src/engine";
import { checkRow } from "./check-row";
import { isPlainObject } from "../support/short-cut";

export interface Selection {
  readonly rows: readonly Row[];
  /** How many rows the marks leave out. */
  readonly skipped: number;
}

/** A matcher value or a one-liner is evaluated far from the call that has its list. */
const firstSites = new WeakMap<object, CallSite>();

/** Checks every row of a list or a table, and gives those that are to run. */
export function selectRows(spec: unknown): Selection {
  const all = rowsOf(spec)?.map(withoutBlankOutput) ?? rowsOfList(spec);
  for (const row of all) checkRow(row);
  const active = all.filter((row) => !row.skip);
  if (active.length === 0) {
    throw misuse("Every row of toFollowSpec has $skip, so nothing would be checked. Skip the test itself instead.");
  }
  const focused = active.filter((row) => row.only);
  const rows = focused.length > 0 ? focused : active;
  return { rows, skipped: all.length - rows.length };
}

/** In a table, a row that throws has a cell under `output` too. */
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
  return rowsOf(tableOf(rows)) ?? rows;
}

function sourceOf(list: readonly unknown[]): Source {
  const site = new CallSite();
  const sourceAt = (call: CallSite): Source => codeSource(call, inList(0, list.length));
  const [here, first] = [sourceAt(site), sourceAt(remember(firstSites, list, () => site))];
  return {
    ...here,
    locate(number) {
      const written = first.locate(number);
      const isLiteral = placeOf(written) !== placeOf(first.site.userPosition);
      return isLiteral ? written : (here.locate(number) ?? written);
    },
  };
}
