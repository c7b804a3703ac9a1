import { setField } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import { MARKS } from "../../marks";
import type { Cells, Row } from "../../row";
import { ConversionError, conversionProblem, fromText, type Converter } from "../conversions";
import type { Column } from "./columns";
import type { CsvRecords } from "./records";
import { isBlank } from "./sheet";

/** One separator before three digits, as in 1,234 or 1.234. */
const AMBIGUOUS = /^\s*[+\u2212-]?[1-9]\d{0,2}([.,])\d{3}\s*$/;
const FRACTION = /^\s*[+\u2212-]?\d*([.,])\d+(e[+-]?\d+)?\s*$/i;

export function rowsFromRecords(csv: CsvRecords, exactNumbers: boolean): Row[] {
  const { source, problemOf, errorAt } = csv;
  const { kept, others, nameAt } = csv.columns;
  const columns = kept.map((column) => ({ ...column, convert: cellConverter(column, csv, exactNumbers) }));

  return csv.records.map((record, index) => {
    const problem = problemOf(record);
    if (problem) throw errorAt(index, problem);
    const cells: Cells = {};
    for (const { name, at, convert, isOptional } of columns) {
      const cell = record[at] as string;
      try {
        const value = convert(cell);
        if (!isOptional || (value !== undefined && cell !== "")) setField(cells, name, value);
      } catch (error) {
        throw errorAt(index, conversionProblem(`The column ${print(name)}`, cell, error));
      }
    }
    const name = (nameAt !== undefined && record[nameAt]?.trim()) || undefined;
    const row = { cells, source, number: index + 1, name };
    if (others.length === 0) return row;
    return { ...row, leftOut: others.filter(({ at }) => record[at] !== "").map(({ name }) => name) };
  });
}

/** An empty cell is `undefined` unless it is text. Spaces may mean something to a function, but are no number. */
function cellConverter({ name, at, conversion }: Column, csv: CsvRecords, exactNumbers: boolean): Converter<string> {
  if (MARKS.includes(name)) return (cell) => (isBlank(cell) ? undefined : cell);
  if (conversion === undefined || conversion === "string") return (cell) => cell;
  const convert = conversion === "number" ? numberConverter(at, csv, exactNumbers) : fromText(conversion, exactNumbers);
  if (typeof conversion === "function") return (cell) => (cell === "" ? undefined : convert(cell));
  return (cell) => (isBlank(cell) ? undefined : convert(cell));
}

function numberConverter(at: number, { header, records }: CsvRecords, exactNumbers: boolean): Converter<string> {
  const column = (): string[] => records.map((record) => record[at] ?? "");
  // Semicolons are a sign of decimal commas, while tabs are used everywhere.
  const { delimiter } = header.dialect;
  const mayHaveCommas = delimiter === ";" || (delimiter === "\t" && column().some((cell) => cell.includes(",")));
  const convert = fromText("number", exactNumbers);
  return mayHaveCommas ? withDecimalCommas(column, convert) : convert;
}

/**
 * Reads a column in which a comma or a point may mark the decimals. A number such as 1,234 is read
 * only if the other numbers of the column show which of the two it is.
 */
function withDecimalCommas(column: () => string[], numberFrom: Converter<string>): Converter<string> {
  let marksInUse: Set<string | undefined> | undefined;
  const marksIn = (cells: string[]): Set<string | undefined> =>
    new Set(cells.filter((cell) => !AMBIGUOUS.test(cell)).flatMap((cell) => FRACTION.exec(cell)?.[1] ?? []));

  return (cell) => {
    const mark = AMBIGUOUS.exec(cell)?.[1];
    if (mark !== undefined && !((marksInUse ??= marksIn(column())).size === 1 && marksInUse.has(mark))) {
      const [whole, fraction] = [cell.trim().replace(mark, ""), `${cell.trim()}0`];
      throw new ConversionError(
        `is ambiguous: "${mark}" may mark decimals or thousands. Write ${fraction} or ${whole}.`,
      );
    }
    return numberFrom(FRACTION.test(cell) ? cell.replace(",", ".") : cell);
  };
}
