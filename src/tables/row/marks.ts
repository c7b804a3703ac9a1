import { setField } from "../../base/objects/type-checks";
import { print } from "../../base/text/print";
import { nearest } from "../../base/text/suggest";
import { badRow, type Cells, type Row } from "./row";

export const MARKS: readonly string[] = ["$name", "$skip", "$only", "$failing"];

/** Takes the marks out of a row's cells, and applies them. */
export function withMarksRead(row: Row): Row {
  for (const key in row.cells) if (key.startsWith("$")) return readMarks(row);
  return row;
}

function readMarks(row: Row): Row {
  const cells: Cells = {};
  let marked: Row = { ...row, cells };
  for (const [key, value] of Object.entries(row.cells)) {
    if (!MARKS.includes(key)) {
      refuseNearMiss(row, key);
      setField(cells, key, value);
    } else if (value !== undefined && value !== null && value !== "") {
      marked =
        key === "$name"
          ? { ...marked, name: nameFrom(row, value) }
          : { ...marked, [key.slice(1)]: flagFrom(row, key, value) };
    }
  }
  return marked;
}

/** Other names that start with a dollar, such as `$ref`, are data. */
function refuseNearMiss(row: Row, key: string): void {
  if (!key.startsWith("$")) return;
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
