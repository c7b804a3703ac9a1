import { headingOf, type Row, type Verdict } from "../../src/engine";
import { clip, count, indent, isHandle, print, printNumber } from "../support/kit";

const ROWS_IN_FULL = 20;

/** The wrong rows of one evaluation. */
export class Report {
  wrong = 0;
  private readonly shown: { row: Row; details: string }[] = [];

  /** The verdict is put in words at once, since a later call may change the values that it shows. */
  add(row: Row, verdict: Verdict): void {
    if (++this.wrong <= ROWS_IN_FULL) this.shown.push({ row, details: clip(`${showInput(row)}\n${verdict.reason()}`) });
  }

  message(rows: readonly Row[], skipped: number): string {
    const tally = `${printNumber(this.wrong)} of ${count(rows.length, "row")} ${this.wrong === 1 ? "is" : "are"} wrong`;
    const hidden = this.wrong - this.shown.length;
    return [
      `Expected the function to follow its spec, but ${tally}${skipped > 0 ? ` (${printNumber(skipped)} skipped)` : ""}`,
      ...this.shown.map(({ row, details }) => `${headingOf(row)}\n${indent(details)}`),
      ...(hidden > 0 ? [`… and ${count(hidden, "more wrong row")}`] : []),
    ].join("\n\n");
  }
}

function showInput({ cells: { input } }: Row): string {
  const show = (value: unknown): string => (isHandle(value) ? value.name : print(value));
  return `Input: ${isHandle(input) ? show(input) : `[${(input as unknown[]).map(show).join(", ")}]`}`;
}
