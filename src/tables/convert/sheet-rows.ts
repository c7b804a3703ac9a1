import { misuse } from "../../errors/misuse";
import { setField } from "../../platform/kinds";
import { shortPath } from "../../platform/paths";
import { MARKS } from "../row/marks";
import type { Cells, Row } from "../row/row";
import { count, print } from "../../text/print";
import { conversionProblem, fromText, type Converter } from "./conversions";
import type { DataFile } from "../read/data-file";
import { requireFewMatches, requireFewRows } from "../read/limits";
import type { Shape } from "../options/file-options";
import { columnsOf, type Column } from "../shape/columns";
import { withDecimalCommas } from "./decimals";
import { findHeader, type Header } from "../shape/header";
import { isBlank, Sheet, type Line } from "../read/sheet";

type Records = readonly string[][];

const TITLE_ADVICE = " If the first row is a title, pass `fields`, so that the header can be found.";

export function rowsFromCsv(data: DataFile, usualDelimiter: string, shape: Shape): Row[] {
  if (shape.rowKeys)
    throw misuse(`${shortPath(data.path)} is a flat table, with no groups. Remove the option \`rows\`.`, data.site);
  const sheet = new Sheet(data);
  const { file } = sheet;
  const header = findHeader(sheet, usualDelimiter, shape.fields && [...shape.fields.keys()]);
  if (!header) return [];
  const { kept, nameAt, names } = columnsOf(header, shape, file);

  // A line break that leads to text ends a row, unless it is in quotes.
  const rowEnd = /"[^"]*"|[\r\n](?=[ \t,;|]*[^\s,;|])/g;
  requireFewMatches(file.path, file.text.slice(header.end - 1), rowEnd, (match) => match.length === 1);
  // In a single column, "" is the one way to write empty text.
  const isCase = (cells: string[]): boolean =>
    !cells.every(isBlank) || (header.cells.length === 1 && cells[0] === "" && cells.length === 1);
  const records = sheet.records(header.end, header.dialect).filter(isCase);
  requireFewRows(file.path, records.length);

  const offsetOf = rowFinder(sheet, header, isCase);
  const source = file.asSource(offsetOf);
  const problemOf = checker(header, names, records, shape);
  const columns = kept.map((column) => ({ ...column, convert: converterFor(column, header, records) }));

  return records.map((record, index) => {
    const problem = problemOf(record);
    if (problem) throw file.errorAt(offsetOf(index), problem);
    const cells: Cells = {};
    for (const { field, at, convert } of columns) {
      const cell = record[at] as string;
      try {
        setField(cells, field, convert ? (isBlank(cell) ? undefined : convert(cell)) : cell);
      } catch (error) {
        throw file.errorAt(offsetOf(index), conversionProblem(`The column ${print(field)}`, cell, error));
      }
    }
    const leftOut = names.filter((_, at) => !isBlank(record[at] ?? "") && !kept.some((column) => column.at === at));
    return {
      cells,
      leftOut,
      source,
      number: index + 1,
      name: (nameAt !== undefined && record[nameAt]?.trim()) || undefined,
    };
  });
}

/** Where the row at an index starts. The first question parses the file again. */
function rowFinder(sheet: Sheet, header: Header, isCase: (cells: string[]) => boolean): (index: number) => number {
  let starts: number[] | undefined;
  const startOf = ({ cells, start }: Line): number[] => (isCase(cells) ? [start] : []);
  return (index) => (starts ??= sheet.lines(header.end, header.dialect).flatMap(startOf))[index] ?? header.end;
}

function converterFor(
  { field, at, conversion }: Column,
  header: Header,
  records: Records,
): Converter<string> | undefined {
  if (conversion === undefined) return MARKS.includes(field) ? (cell) => cell : undefined;
  if (conversion === "string") return undefined;
  if (conversion !== "number") return fromText(conversion);
  const column = (): string[] => records.map((record) => record[at] ?? "");
  // Semicolons are a sign of decimal commas, while tabs are used everywhere.
  const { delimiter } = header.dialect;
  const mayHaveCommas = delimiter === ";" || (delimiter === "\t" && column().some((cell) => cell.includes(",")));
  return mayHaveCommas ? withDecimalCommas(column) : fromText(conversion);
}

/** Says what is wrong with a row's layout. A delimiter too many or too few shifts cells into the wrong columns. */
function checker(
  header: Header,
  names: readonly string[],
  records: Records,
  { fields }: Shape,
): (record: string[]) => string | undefined {
  const [firstWidth = 0] = records.slice(0, 1).map(({ length }) => length);
  const isEven = records.every(({ length }) => length === firstWidth);
  const widest = Math.max(header.cells.length, isEven ? firstWidth : 0);
  const unnamed = fields ? [] : [...names.keys()].filter((at) => names[at] === "");
  for (let at = names.length; at < widest; at++) unnamed.push(at);
  const titleAdvice = fields ? "" : TITLE_ADVICE;

  return (record) => {
    const stray = unnamed.find((at) => !isBlank(record[at] ?? ""));
    if (record.length < names.length || record.length > widest || (stray ?? 0) >= header.cells.length) {
      const advice =
        record.length < names.length
          ? "Give it one for each, even if empty."
          : `Put a cell that holds ${print(header.dialect.delimiter)} in quotes.`;
      const sizes = `${count(record.length, "cell")}, but the header has ${count(names.length, "column")}`;
      return `This row has ${sizes}. ${advice}${record === records[0] ? titleAdvice : ""}`;
    }
    if (stray !== undefined)
      return `Column ${stray + 1} holds ${print(record[stray], 80)}, but has no name in the header. Name it, or clear it.${titleAdvice}`;
    if (names.length > 1 && names.every((_, at) => record[at]?.trim() === header.cells[at]?.trim()))
      return "This row repeats the header. Remove it.";
    return undefined;
  };
}
