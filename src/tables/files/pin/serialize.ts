import { load } from "../../../base/modules/load";
import { isList, isRecord, typeTagOf } from "../../../base/objects/type-checks";
import { print, unicodeEscape } from "../../../base/text/print";
import type { Cells } from "../../row";
import { inQuotes, mergesRows, quoted } from "../csv/quoting";
import type { Format } from "../options/formats";
import type { ReadOptions } from "../options/read-options";
import { decodeAs } from "../text/code-pages";

// Users commit these files, so the same rows give the same bytes in every version.
const WRITERS: Record<Format, (rows: Cells[], hasQuotes: boolean) => string[]> = {
  json: (rows) => [JSON.stringify(rows, undefined, 2)],
  jsonc: (rows) => [JSON.stringify(rows, undefined, 2)],
  jsonl: (rows) => rows.map((row) => JSON.stringify(row)),
  yaml: (rows) => rows.map(yamlItem),
  csv: (rows, hasQuotes) => delimited(rows, ",", hasQuotes),
  tsv: (rows, hasQuotes) => delimited(rows, "\t", hasQuotes),
};

/** Text and bytes are kept as they came. Rows are written in the file's format. */
export function bytesToPin(
  loaded: unknown,
  format: Format | undefined,
  { quotes = true, encoding }: ReadOptions,
): Buffer {
  const { Buffer } = load("node:buffer");
  if (typeTagOf(loaded) === "Uint8Array") return Buffer.from(loaded as Uint8Array);
  if (typeTagOf(loaded) === "ArrayBuffer") return Buffer.from(loaded as ArrayBuffer);
  const text = textToPin(loaded, format, quotes);
  const bytes = Buffer.from(text);
  if (encoding === undefined || decodeAs(encoding, bytes) === text) return bytes;
  throw new Error(`Text is saved as UTF-8, not as ${print(encoding)}. Give the bytes, or remove \`encoding\`.`);
}

function textToPin(loaded: unknown, format: Format | undefined, hasQuotes: boolean): string {
  if (typeof loaded === "string") return loaded;
  if (isList(loaded) && !format) throw new Error("Rows cannot be written for `parseLine`. Give the text.");
  if (isList(loaded) && format) return `${WRITERS[format](Array.from(loaded, asJsonData), hasQuotes).join("\n")}\n`;
  const advice = typeTagOf(loaded) === "Response" ? " Return its text()." : "";
  throw new Error(
    `The load must give text, bytes or a list of rows, but gave ${advice ? "a Response" : print(loaded)}.${advice}`,
  );
}

/** A row as JSON has it, where a date is text. Throws for a value that JSON would lose. */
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
  return ["String", "Boolean", "Null", "Array", "Object"].includes(typeTagOf(value));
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

function delimited(rows: Cells[], delimiter: string, hasQuotes: boolean): string[] {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const cell = (value: unknown): string => {
    const text = typeof value === "string" ? value : value === null ? "" : JSON.stringify(value);
    if (hasQuotes) return quoted(text, columns.length === 1);
    if (!text.includes(delimiter) && !/[\r\n]/.test(text)) return text;
    throw new Error(`The cell ${print(text, 80)} needs quotes. Remove \`quotes: false\`, or pin the cases as JSON.`);
  };
  const lines = rows.map((row) =>
    columns.map((column) => cell(Object.hasOwn(row, column) ? row[column] : null)).join(delimiter),
  );
  // A header in quotes tells the reader that the quotes of this file are no text.
  const isDoubtful = delimiter === "\t" && lines.some((line) => mergesRows(line, columns.length));
  return [columns.map(isDoubtful ? inQuotes : cell).join(delimiter), ...lines];
}
