import { isBlank } from "./sheet";

type Cells = readonly string[];

export const NUMERIC = /^\s*[+\u2212-]?[\d.,]*\d(e[+-]?\d+)?\s*$/i;
const TOTAL =
  /^\W*((grand|sub)[ -]?)?(totals?|totale|totaal|sum|summe|suma|somme|gesamt(summe)?|итого|合計|合计)(?!\p{L})/iu;
const LONGEST_UNIT = 20;

/** Advice for a failed row that looks like a total or a row of units, which spreadsheets hold besides cases. */
export function hintOnRow(index: number, rowCount: number, cellsAt: (index: number) => Cells): string | undefined {
  const advice = "If it is no case, leave it out with the option `ignore`.";
  if (isTotal(cellsAt(index), index === rowCount - 1)) return `This row looks like a total. ${advice}`;
  if (index > 0 || !isUnits(Array.from({ length: rowCount }, (_, each) => cellsAt(each)))) return undefined;
  return `This row looks like a row of units. ${advice}`;
}

function isTotal(record: Cells, isLast: boolean): boolean {
  const label = record.find((cell) => !isBlank(cell) && !NUMERIC.test(cell));
  return TOTAL.test(label ?? "") && (isLast || record.some(isBlank));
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
