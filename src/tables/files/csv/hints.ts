import { isBlank } from "./sheet";

type Cells = readonly string[];

const NUMERIC = /^\s*[+\u2212-]?[\d.,]*\d(e[+-]?\d+)?\s*$/i;
const TOTAL =
  /^\W*((grand|sub)[ -]?)?(totals?|totale|totaal|sum|summe|suma|somme|gesamt(summe)?|итого|合計|合计)(?!\p{L})/iu;
const LONGEST_UNIT = 20;

/** A header of nothing but numbers is probably the first case of a file that has no header. */
export function isAllNumbers(names: Cells): boolean {
  return names.every((name) => NUMERIC.test(name));
}

/** Advice for a failed row that looks like a total or a row of units, which spreadsheets hold besides cases. */
export function hintOnRow(records: readonly Cells[], index: number): string | undefined {
  const kind = isTotal(records, index) ? "a total" : index === 0 && isUnits(records) ? "a row of units" : undefined;
  return kind && `This row looks like ${kind}. If it is no case, leave it out with the option \`ignore\`.`;
}

function isTotal(records: readonly Cells[], index: number): boolean {
  const record = records[index] ?? [];
  const label = record.find((cell) => !isBlank(cell) && !NUMERIC.test(cell));
  return TOTAL.test(label ?? "") && (index === records.length - 1 || record.some(isBlank));
}

/** Short words and no number, at the top of columns of numbers. */
function isUnits([first = [], ...rest]: readonly Cells[]): boolean {
  const hasNumbersBelow = (at: number): boolean => {
    const filled = rest.map((record) => record[at] ?? "").filter((cell) => !isBlank(cell));
    return filled.length > 0 && filled.every((cell) => NUMERIC.test(cell));
  };
  return (
    first.every((cell) => !NUMERIC.test(cell) && cell.length <= LONGEST_UNIT) &&
    first.some((cell, at) => !isBlank(cell) && hasNumbersBelow(at))
  );
}
