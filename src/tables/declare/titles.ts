import { hasOwn } from "../../base/objects/built-ins";
import { isPrimitive } from "../../base/objects/type-checks";
import { cut, oneLine, print } from "../../base/text/print";
import { isHandle, showInTitle } from "../../values/handle";
import { cellsOf, type Row } from "../row";

// Titles key snapshots, so these limits and forms never change.
const MAX_CELL_LENGTH = 80;
const MAX_LABEL_LENGTH = 200;
const PLACEHOLDER =
  /([:$])#|:\{([^{}]*)\}|:([\p{L}\p{M}\p{N}_]+)|\$([\p{L}\p{M}\p{N}_]+)((?:\.[\p{L}\p{M}\p{N}_]+)*)/gu;

export type TitleOf = (row: Row) => string;

/** What a row is called without a title: its name, or `a: 1, b: "x"`. */
export function labelOf(row: Row): string {
  const cells = (): string[] => Object.entries(row.cells).map(([column, cell]) => `${column}: ${showInTitle(cell)}`);
  return showName(row.name ?? (cells().join(", ") || `row ${row.number}`));
}

export function showName(name: string): string {
  return oneLine(cut(name, MAX_LABEL_LENGTH));
}

/** Reads `template` once, so that nothing in a cell is ever taken for a placeholder. */
export function compileTitle(template: string, columns: readonly string[]): TitleOf {
  const parts: (string | TitleOf)[] = [];
  let end = 0;
  for (const match of template.matchAll(PLACEHOLDER)) {
    const filler = fillerFor(match, columns);
    if (!filler) continue;
    parts.push(template.slice(end, match.index), filler);
    end = match.index + match[0].length;
  }
  if (parts.length === 0) return (row) => `${template} (${showName(row.name ?? String(row.number))})`;
  parts.push(template.slice(end));
  return (row) => parts.map((part) => (typeof part === "string" ? part : part(row))).join("");
}

function fillerFor(
  [, counter, braced, plain, dollar, path]: RegExpMatchArray,
  columns: readonly string[],
): TitleOf | undefined {
  if (counter) return ({ number }) => String(counter === ":" ? number : number - 1);
  const column = braced ?? plain ?? dollar ?? "";
  if (!columns.includes(column)) return undefined;
  const keys = path?.split(".").slice(1) ?? [];
  return (row) => {
    if (!hasOwn(row.cells, column)) return "undefined";
    return showPath((keys.length > 0 ? cellsOf(row) : row.cells)[column], keys);
  };
}

/** In `$file.txt`, where the cell is text, `.txt` is no field and stays as it is. */
function showPath(value: unknown, [key, ...rest]: readonly string[]): string {
  if (key === undefined) return show(value);
  const isLeaf = isHandle(value) || (isPrimitive(value) && !Object.hasOwn(Object(value) as object, key));
  return isLeaf ? [show(value), key, ...rest].join(".") : showPath((value as Record<string, unknown>)[key], rest);
}

function show(value: unknown): string {
  if (isHandle(value)) return showInTitle(value);
  return typeof value === "string" ? oneLine(cut(value, MAX_CELL_LENGTH)) : print(value, MAX_CELL_LENGTH);
}
