import { placeOf } from "../../base/errors/frames";
import { isRecord } from "../../base/objects/type-checks";
import { shortPath } from "../../base/paths/display";
import { cut, oneLine, print } from "../../base/text/print";
import { isHandle } from "../../values/handle";
import type { Row } from "../row/row";

const LONGEST = { cell: 120, row: 600 };

/** A row's lines in the trail of a failure. */
export function explainRow({ number, source, cells }: Row): string {
  const isFolder = source.kind === "folder";
  const show = (cell: unknown): string =>
    isHandle(cell)
      ? cell.name
      : print(isFolder && isRecord(cell) && isFile(cell) ? shortPath(cell.path) : cell, LONGEST.cell);
  const shown = Object.entries(cells)
    .filter(([, cell]) => !isFolder || typeof cell !== "function")
    .map(([column, cell]) => `${column}: ${show(cell)}`);
  const first = `Case ${number} of ${placeOf(source.locate(number))}  { ${cut(oneLine(shown.join(", ")), LONGEST.row)} }`;
  return [first, source.excerpt?.(number), source.hint?.(number)].filter(Boolean).join("\n");
}

function isFile(cell: Record<string, unknown>): cell is { path: string } {
  return typeof cell.path === "string" && typeof cell.text === "function";
}
