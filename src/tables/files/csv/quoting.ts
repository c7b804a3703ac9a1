import { placeOf } from "../../../base/errors/frames";
import type { Sheet, SheetRow } from "./sheet";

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

const MERGED =
  "A quote here joins several lines into one row, though each would be a full row. " +
  "If quotes are text in this file, pass { quotes: false }; if the cell does hold those lines, { quotes: true }.";

/**
 * In many TSV files a quote is plain text, and a pair of them would swallow the rows between. This throws
 * for such a row. If `pinCases` may have written the file, it must stay readable, so a notice is returned.
 */
export function checkMergedRows(sheet: Sheet, header: SheetRow, lines: readonly SheetRow[]): string | undefined {
  const width = header.cells.length;
  const merged = lines.filter((line) => mergesRows(sheet.textOf(line), width));
  if (!merged[0] || sheet.textOf(header) === header.cells.map(inQuotes).join("\t")) return undefined;
  const isAsPinned = (line: SheetRow): boolean =>
    sheet.textOf(line) === line.cells.map((cell) => quoted(cell, width === 1)).join("\t");
  const needsQuotes = (line: SheetRow): boolean =>
    sheet.textOf(line).includes('"') && !mergesRows(sheet.textOf(line), width);
  const mayBePinned = [header, ...lines].every(isAsPinned);
  if (mayBePinned && lines.some(needsQuotes)) return undefined;
  const wrong = mayBePinned ? merged.find((line) => hasLoneQuotes(sheet.textOf(line))) : merged[0];
  if (wrong) throw sheet.file.errorAt(wrong.start, MERGED);
  return `${placeOf(sheet.file.positionAt(merged[0].start))}: ${MERGED}`;
}

/** Whether two cells would be nothing but a quote, as in a list of tokens. */
function hasLoneQuotes(written: string): boolean {
  return written.split(/[\t\r\n]/).filter((cell) => cell === '"').length > 1;
}
