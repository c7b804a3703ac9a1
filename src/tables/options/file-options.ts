import { misuse, requireText, wrongArgument } from "../../errors/misuse";
import { isList, isRecord } from "../../platform/kinds";
import { MARKS } from "../row/marks";
import { print } from "../../text/print";
import { didYouMean } from "../../text/suggest";
import { quoteAll } from "../../text/words";
import type { FileOptions, NamedConversion } from "./types";

export type Conversion = NamedConversion | ((cell: unknown) => unknown);

/** The user's options, checked. */
export interface Shape {
  /** A field without a conversion stays as the file has it. */
  readonly fields: ReadonlyMap<string, Conversion | undefined> | undefined;
  readonly rowKeys: readonly string[] | undefined;
  readonly nameKey: string | undefined;
}

export const FILE_OPTIONS = ["fields", "rows", "name"];

const CONVERSIONS: readonly NamedConversion[] = ["string", "number", "boolean", "json"];

export function shapeFrom(owner: string, { fields, rows, name }: FileOptions<unknown>): Shape {
  if (name !== undefined) requireText(owner, "the name of a field as `name`", name);
  const rowKeys = typeof rows === "string" ? [rows] : rows;
  if (rowKeys !== undefined && !areNames(rowKeys))
    throw wrongArgument(owner, "a key or a list of keys as `rows`", rows);
  return { fields: fields === undefined ? undefined : fieldsFrom(owner, fields), rowKeys, nameKey: name };
}

function fieldsFrom(owner: string, fields: unknown): Shape["fields"] {
  const conversions = isRecord(fields) ? fields : undefined;
  const names = conversions ? Object.keys(conversions) : fields;
  if (!areNames(names))
    throw wrongArgument(owner, "a list of different names, or an object of conversions, as `fields`", fields);
  const mark = names.find((name) => MARKS.includes(name));
  if (mark) throw misuse(`${owner} reads the mark ${print(mark)} by itself. Take it out of \`fields\`.`);
  return new Map(names.map((name) => [name, conversions && conversionFrom(owner, name, conversions[name])]));
}

function areNames(names: unknown): names is readonly string[] {
  if (!isList(names) || names.length === 0 || new Set(names).size < names.length) return false;
  return [...names].every((name) => typeof name === "string" && name.trim() !== "");
}

function conversionFrom(owner: string, field: string, conversion: unknown): Conversion {
  const refusal = (advice: string): Error =>
    misuse(`${owner} cannot convert the field ${print(field)} with ${print(conversion)}.${advice}`);
  if (conversion === Boolean) throw refusal(' It takes the text "false" for true. Use "boolean".');
  if (typeof conversion === "function" || CONVERSIONS.some((name) => name === conversion))
    return conversion as Conversion;
  const guess = typeof conversion === "string" && didYouMean(conversion, CONVERSIONS);
  throw refusal(guess || ` Use ${quoteAll(CONVERSIONS)} or a function.`);
}
