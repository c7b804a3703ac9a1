// Wraps csv-parse. Asking it for positions makes it several times slower, so `records` reads the cells
// alone, and `lines` parses again when a position is needed.

import type { Options } from "csv-parse/sync";
import { load } from "../../../base/modules/load";
import { MAX_ROWS } from "../../row";
import { DataFile, type Range } from "../text/data-file";
import { requireNoMergeConflict } from "../text/wrong-content";

export interface Dialect {
  readonly delimiter: string;
  /** Whether spaces line the cells up, and are no part of them. */
  readonly isPadded: boolean;
}

/** A row of cells, and the bytes that it takes. */
export interface SheetRow extends Range {
  readonly cells: string[];
}

/** Blank rows too take time and memory. */
const MAX_LINES = 2 * MAX_ROWS;

const QUOTING = "Put the whole cell in quotes, and double each quote inside it.";

export function isBlank(cell: string): boolean {
  return cell.trim() === "";
}

function fromBytes(piece: string): string {
  return load("node:buffer").Buffer.from(piece, "latin1").toString();
}

/** The ranges of the quoted cells. They are approximate, since the delimiter is not known yet. */
function quotedCellsIn(text: string): Range[] {
  const cells = text.matchAll(/(?="(?<=(?:^|[,;:|\t\r\n]) *"))(?:"[^"]*")+/g);
  return Array.from(cells, ({ 0: cell, index }) => ({ start: index, end: index + cell.length }));
}

/** The text of a CSV file, as the parser sees it: in bytes. */
export class Sheet {
  private readonly bytes: Buffer;
  private readonly lineBreaks: string[];
  /** The same file with a character for each byte, so that the parser's offsets hold in it. */
  readonly file: DataFile;

  constructor(
    { path, text, site }: DataFile,
    private readonly hasQuotes: boolean,
  ) {
    this.bytes = load("node:buffer").Buffer.from(text);
    const isAscii = this.bytes.length === text.length;
    this.file = isAscii
      ? new DataFile(path, text, site)
      : new DataFile(path, this.bytes.toString("latin1"), site, fromBytes);
    this.lineBreaks = text.includes("\r") ? ["\r\n", "\n", "\r"] : ["\n"];
    requireNoMergeConflict(this.file, () => (hasQuotes ? quotedCellsIn(this.file.text) : []));
  }

  /** A row as it is written, without its line break. */
  textOf({ start, end }: SheetRow): string {
    return fromBytes(this.file.text.slice(start, end)).replace(/\r?\n?$/, "");
  }

  /** The cells of each row from `start` on. */
  records(start: number, dialect: Dialect): string[][] {
    let records: string[][];
    try {
      records = this.parse(start, dialect, { to: MAX_LINES });
    } catch {
      records = this.withStrayQuotes(start, dialect);
    }
    if (records.length < MAX_LINES) return records;
    throw this.file.errorAt(start, "The file has too many rows, counting blank ones. Remove those, or split it.");
  }

  /** The rows from `start` on with their positions, up to the first that does not parse. Slower than `records`. */
  lines(start: number, dialect: Dialect, options: Options = {}): SheetRow[] {
    const lines: SheetRow[] = [];
    const onRecord = (cells: string[], { bytes }: { bytes: number }): null => {
      lines.push({ cells, start: this.nextText(lines.at(-1)?.end ?? start), end: start + bytes });
      return null;
    };
    try {
      this.parse(start, dialect, { relax_quotes: true, on_record: onRecord, ...options });
    } catch {
      // `records` reports the fault.
    }
    return lines;
  }

  /** A quote in the middle of a bare cell, as in 5" nail, is text. One near the start of a cell may be quoting gone wrong. */
  private withStrayQuotes(start: number, dialect: Dialect): string[][] {
    const endOf = (lines: SheetRow[]): number => this.nextText(lines.at(-1)?.end ?? start);
    const lines = this.lines(start, dialect, { to: MAX_LINES });
    const stop = endOf(lines);
    const isUnclosed = stop < this.bytes.length && lines.length < MAX_LINES;
    const firstFault = endOf(this.lines(start, dialect, { relax_quotes: false }));
    const doubtful = lines.find((line) => line.start >= firstFault && line.cells.some((cell) => /^\s*"/.test(cell)));
    const advice =
      dialect.delimiter === "\t" ? `${QUOTING} If quotes are text in this file, pass { quotes: false }.` : QUOTING;
    if (doubtful) throw this.file.errorAt(doubtful.start, `A cell in this row has text outside its quotes. ${advice}`);
    if (isUnclosed)
      throw this.file.errorAt(stop, `A quote in this row is not closed at the end of its cell. ${advice}`);
    return lines.map(({ cells }) => cells);
  }

  private parse(start: number, { delimiter, isPadded }: Dialect, options: Options): string[][] {
    return load("csv-parse/sync").parse(this.bytes.subarray(start), {
      delimiter,
      trim: isPadded,
      quote: this.hasQuotes && '"',
      record_delimiter: this.lineBreaks,
      relax_column_count: true,
      skip_empty_lines: true,
      ...options,
    });
  }

  /** Skips empty lines. */
  private nextText(offset: number): number {
    const emptyLines = /[ \t]*[\r\n]|[ \t]+$/y;
    for (emptyLines.lastIndex = offset; emptyLines.test(this.file.text);) offset = emptyLines.lastIndex;
    return offset;
  }
}
