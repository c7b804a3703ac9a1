import { setField } from "../../../base/objects/type-checks";
import { count, print } from "../../../base/text/print";
import type { Cells, RowSource } from "../../row";
import { isIgnored } from "../callbacks";
import { countMatches, requireRowLimit, requireRowLimitEarly } from "../limits";
import type { ReadOptions } from "../options/read-options";
import { overlap, type DataFile } from "../text/data-file";
import { readColumns, type Columns } from "./columns";
import { findHeader, type Header } from "./header";
import { hintOnRow } from "./hints";
import { checkMergedRows } from "./quoting";
import { isBlank, type Sheet, type SheetRow } from "./sheet";

type Records = readonly string[][];

/** The cases of a CSV or TSV file, still as text. */
export interface CsvRecords {
  readonly file: DataFile;
  readonly header: Header;
  readonly columns: Columns;
  readonly records: Records;
  readonly source: RowSource;
  /** A doubt about a file that `pinCases` may have written. It never fails a test, since such files must stay readable. */
  readonly notice: string | undefined;
  /** What is wrong with a record's layout. */
  readonly problemOf: (record: string[]) => string | undefined;
  readonly errorAt: (index: number, problem: string) => Error;
}

const TITLE_ADVICE = " If the first row is a title, pass `fields`, so that the header can be found.";

/** Returns `undefined` if the file has no row at all. `usualDelimiter` is the one that the format suggests. */
export function readRecords(sheet: Sheet, usualDelimiter: string, options: ReadOptions): CsvRecords | undefined {
  const { file } = sheet;
  const header = findHeader(sheet, usualDelimiter, options);
  if (!header) return undefined;
  const columns = readColumns(header, options, file);
  const { records, notice, lineOf } = casesUnder(header, columns, sheet, options);
  requireRowLimit(file.path, records.length);

  // The hint reads the rows again, so that `records` need not stay in memory with the table.
  const { length } = records;
  const hintOn = (index: number): string | undefined => hintOnRow(index, length, (each) => lineOf(each).cells);
  return {
    file,
    header,
    columns,
    records,
    source: file.asSource({
      offsetOf: (index) => lineOf(index).start,
      chosenBy: (line) => (index) => overlap(lineOf(index), line),
      hintOn,
    }),
    notice,
    problemOf: layoutChecker(header, columns.names, records, options),
    errorAt: (index, problem) => file.errorAt(lineOf(index).start, `${problem} ${hintOn(index) ?? ""}`.trimEnd()),
  };
}

/** The records that are cases. `lineOf` parses the file again, when it is first asked. */
function casesUnder(
  header: Header,
  { kept, others, nameAt }: Columns,
  sheet: Sheet,
  { ignore, quotes, nameField }: ReadOptions,
): { records: Records; notice: string | undefined; lineOf: (index: number) => SheetRow } {
  const { file } = sheet;
  // A line break that leads to text ends a row, unless it is in quotes.
  const rowEnd = quotes === false ? /[\r\n](?=[ \t,;|]*[^\s,;|])/g : /"[^"]*"|[\r\n](?=[ \t,;|]*[^\s,;|])/g;
  const body = file.text.slice(header.end - 1);
  requireRowLimitEarly(file.path, body, () => countMatches(body, rowEnd, (match) => match.length === 1));

  let lines: SheetRow[] | undefined;
  const allLines = (): SheetRow[] => (lines ??= sheet.lines(header.end, header.dialect));
  const lineAt = (at: number): SheetRow => allLines()[at] ?? header;
  const all = sheet.records(header.end, header.dialect);
  const mayMerge = header.dialect.delimiter === "\t" && quotes === undefined && body.includes('"');
  const hasLines = mayMerge && all.some((cells) => cells.some((cell) => /[\r\n]/.test(cell)));
  const notice = hasLines ? checkMergedRows(sheet, header, allLines()) : undefined;

  const isCase = (cells: string[], at: number): boolean => {
    if (!cells.every(isBlank)) return true;
    // In a single column, "" is the one way to write empty text.
    if (cells.every((cell) => cell === "")) return header.cells.length === 1 && cells.length === 1;
    return body.includes('"') && /^(?:[^"]|"")*"[^"]/.test(sheet.textOf(lineAt(at)));
  };
  const named = [...others, ...kept, ...(nameAt === undefined ? [] : [{ name: nameField ?? "", at: nameAt }])];
  named.sort((a, b) => a.at - b.at);
  const isLeftOut = (cells: string[], at: number, index: number): boolean => {
    if (!ignore) return false;
    const entry: Cells = {};
    for (const column of named) setField(entry, column.name, cells[column.at] ?? "");
    return isIgnored(
      () => ignore(entry, index),
      (problem) => file.errorAt(lineAt(at).start, problem),
    );
  };

  const indexes: number[] = [];
  let filled = 0;
  const records = all.filter((cells, at) => isCase(cells, at) && !isLeftOut(cells, at, filled++) && indexes.push(at));
  return { records, notice, lineOf: (index) => lineAt(indexes[index] ?? -1) };
}

/** A delimiter too many or too few shifts cells into the wrong columns. */
function layoutChecker(
  header: Header,
  names: readonly string[],
  records: Records,
  { fields }: ReadOptions,
): CsvRecords["problemOf"] {
  const firstWidth = records[0]?.length ?? 0;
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
