import type { Line, Sheet } from "./sheet";

/** A cell as `pinCases` writes it. Users commit those files, so this never changes. */
export function quoted(text: string, isOnlyColumn: boolean): string {
  return /[",;|\t\r\n]|^[\s<]|\s$/.test(text) || (text === "" && isOnlyColumn) ? inQuotes(text) : text;
}

export function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Whether a row of TSV, as it is written, is several lines that would each be a full row if quotes were text. */
export function mergesRows(written: string, width: number): boolean {
  const lines = written.split(/[\r\n]+/).filter((line) => line !== "");
  if (lines.length < 2 || lines.some((line) => line.split("\t").length !== width)) return false;
  // In one column any line is a full row.
  return width > 1 || (lines[0] === '"' && lines.at(-1) === '"');
}

/** In many TSV files a quote is text, and two of them would swallow the rows between. */
export function refuseMergedRows(sheet: Sheet, header: Line, lines: readonly Line[]): void {
  const width = header.cells.length;
  const merged = lines.find((line) => mergesRows(sheet.textOf(line), width));
  if (!merged || showsQuoting(sheet, header, lines)) return;
  throw sheet.file.errorAt(
    merged.start,
    "A quote here joins several lines into one row, though each would be a full row. " +
      "If quotes are text in this file, pass { quotes: false }; if the cell does hold those lines, { quotes: true }.",
  );
}

/** Whether the header is in quotes, or else the file is as `pinCases` writes it and other cells need their quotes. */
function showsQuoting(sheet: Sheet, header: Line, lines: readonly Line[]): boolean {
  const width = header.cells.length;
  if (sheet.textOf(header) === header.cells.map(inQuotes).join("\t")) return true;
  const isAsPinned = (line: Line): boolean =>
    sheet.textOf(line) === line.cells.map((cell) => quoted(cell, width === 1)).join("\t");
  const hasPlainUse = (line: Line): boolean =>
    sheet.textOf(line).includes('"') && !mergesRows(sheet.textOf(line), width);
  return lines.every(isAsPinned) && lines.some(hasPlainUse);
}
