import { setField } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { nearest } from "../base/text/suggest";
import { badRow, type Cells, type Row } from "./row";

export const MARKS: readonly string[] = ["$name", "$skip", "$only", "$failing"];

/** Moves `$name`, `$skip`, `$only` and `$failing` from a row's cells to its properties. */
export function applyMarks(row: Row): Row {
  for (const key in row.cells) if (key.startsWith("$")) return withoutMarkCells(row);
  return row;
}

function withoutMarkCells(row: Row): Row {
  const cells: Cells = {};
  const marks: Cells = {};
  for (const [key, value] of Object.entries(row.cells)) {
    if (!MARKS.includes(key)) {
      checkMarkSpelling(row, key);
      setField(cells, key, value);
    } else if (value !== undefined && value !== null && value !== "") {
      marks[key.slice(1)] = key === "$name" ? nameFrom(row, value) : flagFrom(row, key, value);
    }
  }
  return { ...row, ...marks, cells };
}

/** Throws for a key such as `$skp`. Other keys that start with a dollar, such as `$ref`, are data. */
export function checkMarkSpelling(row: Pick<Row, "source" | "number">, key: string): void {
  if (!key.startsWith("$") || MARKS.includes(key)) return;
  const meant =
    nearest(key, MARKS, key.length > 6 ? 2 : 1) ?? MARKS.slice(1).find((mark) => key.startsWith(mark.slice(0, 5)));
  if (meant) throw badRow(row, `has the field ${print(key)}, which is no mark. Did you mean ${print(meant)}?`);
}

export function nameFrom(row: Row, name: unknown): string {
  if (typeof name === "number" || (typeof name === "string" && name.trim() !== "")) return String(name);
  throw badRow(row, `has ${print(name)} as its name. Name it with text.`);
}

function flagFrom(row: Row, mark: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  if (typeof value === "string" && /^\s*(true|false)\s*$/i.test(value)) return /true/i.test(value);
  throw badRow(row, `has ${print(value)} as its ${mark}. Use true or false.`);
}
