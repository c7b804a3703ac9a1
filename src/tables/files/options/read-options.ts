import { misuse, requireFunction, requireText, wrongArgument } from "../../../base/errors/misuse";
import { load } from "../../../base/modules/load";
import { isRecord } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import { didYouMean } from "../../../base/text/suggest";
import { areNames, wantedFields, type Field } from "./fields";
import { formatNamed, type Format } from "./formats";
import type { FileOptions } from "./types";

/** The options of `where.file`, checked and with their defaults. */
export interface ReadOptions {
  /** The fields that identify a case or a header. If the user gave none, every key is kept. */
  readonly fields: readonly string[] | undefined;
  /** The names in the option `fields`, in order: those of the items of a case that is a list. */
  readonly positions: readonly string[] | undefined;
  /** Every field that the options name, optional ones too. */
  readonly wanted: ReadonlyMap<string, Field>;
  /** The option `rows`. */
  readonly groupKeys: readonly string[] | undefined;
  readonly nameField: string | undefined;
  readonly ignore: ((entry: unknown, key: string | number) => unknown) | undefined;
  readonly format: Format | undefined;
  readonly parseLine: ((line: string) => unknown) | undefined;
  /** The option `bigints`: whether a number must keep its whole digits. */
  readonly exactNumbers: boolean;
  readonly quotes: boolean | undefined;
  readonly encoding: string | undefined;
}

export const FILE_OPTIONS: readonly (keyof FileOptions)[] = [
  ...(["fields", "optional", "rows", "name", "ignore"] as const),
  ...(["format", "parseLine", "bigints", "quotes", "encoding"] as const),
];

export function readOptionsFrom(owner: string, options: FileOptions<unknown, unknown>): ReadOptions {
  const { fields, optional, rows, name, format, parseLine, bigints, quotes, encoding } = options;
  const { ignore } = options as Pick<ReadOptions, "ignore">;
  if (name !== undefined) requireText(owner, "the name of a field as `name`", name);
  const groupKeys = typeof rows === "string" ? [rows] : rows;
  if (groupKeys !== undefined && !(areNames(groupKeys) && groupKeys.length > 0))
    throw wrongArgument(owner, "a key or a list of keys as `rows`", rows);
  if (ignore !== undefined) requireFunction(owner, "a function of an entry and its key as `ignore`", ignore);
  if (parseLine !== undefined) checkParseLine(owner, options);
  requireFlag(owner, "bigints", bigints);
  requireFlag(owner, "quotes", quotes);
  requireEncoding(owner, encoding);
  const wanted = wantedFields(owner, fields, optional);
  return {
    fields: fields === undefined ? undefined : identifyingFields([...wanted.values()]),
    positions: isRecord(fields) ? Object.keys(fields) : (fields as string[] | undefined),
    wanted,
    groupKeys,
    nameField: name,
    ignore,
    format: format === undefined ? undefined : formatNamed(owner, format),
    parseLine,
    exactNumbers: bigints ?? true,
    quotes,
    encoding,
  };
}

/** Optional fields count only if there are no others, since a case may well be named like one, such as "error". */
function identifyingFields(fields: Field[]): string[] {
  const required = fields.filter(({ isOptional }) => !isOptional);
  return (required.length > 0 ? required : fields).map(({ name }) => name);
}

function checkParseLine(owner: string, options: FileOptions<unknown, unknown>): void {
  requireFunction(owner, "a function from a line to a row as `parseLine`", options.parseLine);
  const unused = (["format", "quotes", "bigints"] as const).find((option) => options[option] !== undefined);
  if (unused)
    throw misuse(`${owner} reads the lines with \`parseLine\`, so \`${unused}\` would do nothing. Remove one.`);
}

/** Only for suggestions: `TextDecoder` knows many more. */
const USUAL_ENCODINGS = [
  ...["utf-8", "utf-16le", "utf-16be", "shift_jis", "euc-jp", "euc-kr", "gbk", "gb18030", "big5", "koi8-r"],
  ...["macintosh", "iso-8859-2", "iso-8859-15", "windows-1250", "windows-1251", "windows-1252"],
];

export function requireFlag(owner: string, option: string, value: unknown): void {
  if (value !== undefined && typeof value !== "boolean")
    throw wrongArgument(owner, `true or false as \`${option}\``, value);
}

export function requireEncoding(owner: string, encoding: unknown): void {
  if (encoding === undefined) return;
  requireText(owner, "the name of a code page as `encoding`", encoding);
  try {
    new (load("node:util").TextDecoder)(encoding);
  } catch {
    const advice = didYouMean(encoding, USUAL_ENCODINGS, 2) || ' Use a name that TextDecoder knows, such as "gbk".';
    throw misuse(`${owner} does not know the encoding ${print(encoding)}.${advice}`);
  }
}
