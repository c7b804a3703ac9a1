import { isList, isRecord, kindOf } from "../../platform/kinds";
import { load } from "../../platform/load";
import type { Cells } from "../row/row";
import { print, unicodeEscape } from "../../text/print";
import type { Format } from "./file-rows";

// Users commit these files, so the same rows give the same bytes in every version.
const WRITERS: Record<Format, (rows: Cells[]) => string[]> = {
  json: (rows) => [JSON.stringify(rows, undefined, 2)],
  jsonl: (rows) => rows.map((row) => JSON.stringify(row)),
  yaml: (rows) => rows.map(yamlItem),
  csv: (rows) => delimited(rows, ","),
  tsv: (rows) => delimited(rows, "\t"),
};

/** Text and bytes are kept as they came. Rows are written in the file's format. */
export function bytesToPin(loaded: unknown, format: Format): Buffer {
  const { Buffer } = load("node:buffer");
  if (typeof loaded === "string" || kindOf(loaded) === "Uint8Array") return Buffer.from(loaded as string);
  if (kindOf(loaded) === "ArrayBuffer") return Buffer.from(loaded as ArrayBuffer);
  if (isList(loaded)) return Buffer.from(`${WRITERS[format](Array.from(loaded, asJsonData)).join("\n")}\n`);
  const advice = kindOf(loaded) === "Response" ? " Return its text()." : "";
  throw new Error(
    `The load must give text, bytes or a list of rows, but gave ${advice ? "a Response" : print(loaded)}.${advice}`,
  );
}

/** A row as JSON has it, where a date is text. What JSON would lose is refused. */
function asJsonData(row: unknown, index: number): Cells {
  if (!isRecord(row)) throw new Error(`Row ${index + 1} is ${print(row)}, but must be an object of fields.`);
  const text = JSON.stringify(row, function (this: Cells, key, value: unknown) {
    const isInvalidDate = value === null && this[key] !== null;
    if (!isInvalidDate && (value === undefined ? !isList(this) : isJsonValue(value))) return value;
    throw new Error(
      `Row ${index + 1} has ${print(this[key])} under ${print(key)}, which a file cannot hold. Turn it into text.`,
    );
  });
  return JSON.parse(text) as Cells;
}

function isJsonValue(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  return ["String", "Boolean", "Null", "Array", "Object"].includes(kindOf(value));
}

/** JSON is YAML, once the characters that YAML forbids are escaped. */
function yamlItem(row: Cells): string {
  const scalar = (value: unknown): string =>
    JSON.stringify(value).replace(/[\x7f-\x9f\ufeff\ufffe\uffff]/g, unicodeEscape);
  const pairs = Object.entries(row).map(
    ([key, value]) => `${/^[a-z_$]\w*$/i.test(key) ? key : scalar(key)}: ${scalar(value)}`,
  );
  return `- ${pairs.join("\n  ") || "{}"}`;
}

function delimited(rows: Cells[], delimiter: string): string[] {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const cell = (value: unknown): string => {
    const text = typeof value === "string" ? value : value === null ? "" : JSON.stringify(value);
    const needsQuotes = /[",;|\t\r\n]|^[\s<]|\s$/.test(text) || (text === "" && columns.length === 1);
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const records = rows.map((row) => columns.map((column) => (Object.hasOwn(row, column) ? row[column] : null)));
  return [columns, ...records].map((record) => record.map(cell).join(delimiter));
}
