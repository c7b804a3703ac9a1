import { placeOf } from "../../../base/errors/frames";
import { indent, listSome, print } from "../../../base/text/print";
import type { CsvRecords } from "../csv/records";

const MAX_SHOWN = 5;

/** A warning about the cells that a spreadsheet would run, if there are any. */
export function warningOnFormulas({ header, records, source }: CsvRecords, path: string): string | undefined {
  const found = [header.cells, ...records].flatMap((cells, row) =>
    cells.flatMap((cell, at) => (isFormula(cell) ? [{ cell, row, at }] : [])),
  );
  if (found.length === 0) return undefined;
  const list = listSome(found, MAX_SHOWN, ({ cell, row, at }) =>
    row === 0
      ? `The header has ${print(cell, 80)}`
      : `${placeOf(source.locate(row))} has ${print(cell, 80)} under ${print(header.cells[at], 80)}`,
  );
  return (
    `pinCases saved ${path} exactly, with cells that a spreadsheet would run as formulas. ` +
    `Do not open it in one, or pin the cases to a JSON file (.json).\n${indent(list)}`
  );
}

/** A signed number, and a lone sign, stay what they are. */
function isFormula(cell: string): boolean {
  const text = cell.trim();
  return /^[=+@-]./s.test(text) && !/^[+-](?:[\d.,]+(?:e[+-]?\d+)?%?|-+)$/i.test(text);
}
