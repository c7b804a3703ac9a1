import type { Warning } from "../../../failures/warnings";
import type { ReadOptions } from "../options/read-options";
import { NUMERIC } from "./hints";
import type { CsvRecords } from "./records";
import { isBlank, type SheetRow } from "./sheet";

/** Enough rows to tell a column of numbers. */
const SAMPLE_ROWS = 30;

/** Warns of a case that is lost at the top of a sheet: above the header, or taken for the header. */
export function headerWarnings({ file, header, columns, records }: CsvRecords, { fields }: ReadOptions): Warning[] {
  const { names } = columns;
  if (!fields && names.every((name) => NUMERIC.test(name))) {
    const problem = "This row holds only numbers, but is read as the header, so it is no case.";
    const cure = "Add a header above it or, if it is one, name the columns with `fields`.";
    return [{ at: file.positionAt(header.start), problem, cure }];
  }
  const hasNumbers = (at: number): boolean =>
    records.slice(0, SAMPLE_ROWS).every((cells) => NUMERIC.test(cells[at] ?? ""));
  // A title such as "Exported,by Ann" fills two columns as well, but has words where the cases have numbers.
  const fitsColumn = (cell: string, at: number): boolean =>
    hasNumbers(at) ? NUMERIC.test(cell) : names.length > 1 && !isBlank(cell);
  const isFull = ({ cells }: SheetRow): boolean =>
    !cells[0]?.startsWith("#") && names.every((name, at) => name === "" || fitsColumn(cells[at] ?? "", at));
  return header.above.filter(isFull).map(({ start }) => ({
    at: file.positionAt(start),
    problem: `This row has a cell in every column, but is above the header in line ${file.positionAt(header.start).line}, so it is no case.`,
    cure: "Move it below the header. If it is a title, remove it, or start it with #.",
  }));
}
