import { misuse, wrongArgument } from "../../../base/errors/misuse";
import { isList, isRecord } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import { didYouMean, nearest } from "../../../base/text/suggest";
import { quoteAll } from "../../../base/text/words";
import { MARKS } from "../../marks";
import type { NamedConversion } from "./types";

export type Conversion = NamedConversion | ((cell: unknown) => unknown);

export interface Field {
  readonly name: string;
  /** Without one, the cell stays as the file has it. */
  readonly conversion?: Conversion | undefined;
  readonly isOptional: boolean;
}

const CONVERSIONS: readonly NamedConversion[] = ["string", "number", "boolean", "json"];

/** The options `fields` and `optional`, checked and joined. A field that is in both is optional. */
export function wantedFields(owner: string, fields: unknown, optional: unknown): Map<string, Field> {
  const wanted = new Map(fieldsFrom(owner, "fields", fields).map((field) => [field.name, field]));
  for (const field of fieldsFrom(owner, "optional", optional)) {
    const stated = wanted.get(field.name)?.conversion;
    if (stated && field.conversion && stated !== field.conversion)
      throw misuse(`${owner} has two conversions for the field ${print(field.name)}. Take it out of \`fields\`.`);
    wanted.set(field.name, { ...field, conversion: field.conversion ?? stated });
  }
  return wanted;
}

/** The optional field that `key` seems to misspell. Such a field may be absent, so no other check would notice. */
export function misspeltOptional(key: string, wanted: ReadonlyMap<string, Field>): string | undefined {
  const names = [...wanted.values()].filter(({ isOptional }) => isOptional).map(({ name }) => name);
  // Names such as arg1 and arg2, or min and max, are alike on purpose.
  const candidates = names.filter((name) => name.length > 3 && name.replace(/\d/g, "") !== key.replace(/\d/g, ""));
  return nearest(key, candidates, 1);
}

/** The end of the message about a key that misspells the optional field `meant`. */
export function lostOptional(meant: string): string {
  return `would be left out. Correct it to ${print(meant)}, or list it in \`optional\`.`;
}

export function areNames(names: unknown): names is readonly string[] {
  if (!isList(names) || new Set(names).size < names.length) return false;
  return [...names].every((name) => typeof name === "string" && name.trim() !== "");
}

function fieldsFrom(owner: string, option: "fields" | "optional", fields: unknown): Field[] {
  if (fields === undefined) return [];
  const isOptional = option === "optional";
  const conversions = isRecord(fields) ? fields : undefined;
  const names = conversions ? Object.keys(conversions) : fields;
  if (!areNames(names) || (names.length === 0 && !isOptional))
    throw wrongArgument(owner, `a list of different names, or an object of conversions, as \`${option}\``, fields);
  const mark = names.find((name) => MARKS.includes(name));
  if (mark) throw misuse(`${owner} reads the mark ${print(mark)} by itself. Take it out of \`${option}\`.`);
  const conversionOf = (name: string): Field["conversion"] =>
    conversions && conversionFrom(owner, name, conversions[name]);
  return names.map((name) => ({ name, conversion: conversionOf(name), isOptional }));
}

function conversionFrom(owner: string, field: string, conversion: unknown): Conversion {
  const errorFor = (advice: string): Error =>
    misuse(`${owner} cannot convert the field ${print(field)} with ${print(conversion)}.${advice}`);
  if (conversion === Boolean) throw errorFor(' It takes the text "false" for true. Use "boolean".');
  if (typeof conversion === "function" || CONVERSIONS.some((name) => name === conversion))
    return conversion as Conversion;
  const guess = typeof conversion === "string" && /^\w+$/.test(conversion) && didYouMean(conversion, CONVERSIONS);
  const forLists = "To type a list or an object, write where.file<Row>(path, { fields: [names] }).";
  throw errorFor(guess || ` Use ${quoteAll(CONVERSIONS)} or a function. ${forLists}`);
}
