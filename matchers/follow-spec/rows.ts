import { rowsOfSpec, type Row } from "../../src/engine";
import { misuse } from "../support/kit";
import { checkRow } from "./check-row";

export interface Selection {
  readonly rows: readonly Row[];
  /** How many rows the marks leave out. */
  readonly skipped: number;
}

/** Checks every row of a list or a table, and gives those that are to run. */
export function selectRows(spec: unknown): Selection {
  const all = rowsOfSpec(spec);
  for (const row of all) checkRow(row);
  const active = all.filter((row) => !row.skip);
  if (active.length === 0) {
    throw misuse("Every row of toFollowSpec has $skip, so nothing would be checked. Skip the test itself instead.");
  }
  const focused = active.filter((row) => row.only);
  const rows = focused.length > 0 ? focused : active;
  return { rows, skipped: all.length - rows.length };
}
