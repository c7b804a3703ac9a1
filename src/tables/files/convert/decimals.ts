import { Unconvertible, type Converter } from "./conversions";

/** One separator before three digits, as in 1,234 or 1.234. */
const DOUBTFUL = /^\s*[+\u2212-]?[1-9]\d{0,2}([.,])\d{3}\s*$/;
const FRACTION = /^\s*[+\u2212-]?\d*([.,])\d+(e[+-]?\d+)?\s*$/i;

/**
 * Reads the numbers of one column in which a comma or a point may mark the
 * decimals. A number that might have a thousands separator is read as the rest of the column shows.
 */
export function withDecimalCommas(column: () => string[], numberFrom: Converter<string>): Converter<string> {
  let marksInUse: Set<string | undefined> | undefined;
  const marksIn = (cells: string[]): Set<string | undefined> =>
    new Set(cells.filter((cell) => !DOUBTFUL.test(cell)).flatMap((cell) => FRACTION.exec(cell)?.[1] ?? []));

  return (cell) => {
    const mark = DOUBTFUL.exec(cell)?.[1];
    if (mark !== undefined && !((marksInUse ??= marksIn(column())).size === 1 && marksInUse.has(mark))) {
      const [whole, fraction] = [cell.trim().replace(mark, ""), `${cell.trim()}0`];
      throw new Unconvertible(`is ambiguous: "${mark}" may mark decimals or thousands. Write ${fraction} or ${whole}.`);
    }
    return numberFrom(FRACTION.test(cell) ? cell.replace(",", ".") : cell);
  };
}
