import { misuse, requireFunction, requireText, wrongArgument } from "../../../base/errors/misuse";
import { print } from "../../../base/text/print";
import { didYouMean } from "../../../base/text/suggest";
import { quoteAll } from "../../../base/text/words";
import { requireEncoding, requireFlag } from "./checks";
import { areNames, wantedFields, type Field } from "./fields";
import { FORMATS, type Format } from "./formats";
import type { FileOptions } from "./types";

/** The user's options for a file, checked. */
export interface Settings {
  /** The fields by which a case or a header is known. Without them, no key is left out. */
  readonly fields: readonly string[] | undefined;
  /** Every field that the options name, optional ones too. */
  readonly wanted: ReadonlyMap<string, Field>;
  readonly rowKeys: readonly string[] | undefined;
  readonly nameKey: string | undefined;
  readonly ignore: ((entry: unknown, key: string | number) => unknown) | undefined;
  readonly format: Format | undefined;
  readonly parseLine: ((line: string) => unknown) | undefined;
  /** Whether a number must keep its whole digits. */
  readonly isExact: boolean;
  readonly quotes: boolean | undefined;
  readonly encoding: string | undefined;
}

export const FILE_OPTIONS: readonly (keyof FileOptions)[] = [
  "fields",
  "optional",
  "rows",
  "name",
  "ignore",
  "format",
  "parseLine",
  "bigints",
  "quotes",
  "encoding",
];

export function settingsFrom(owner: string, options: FileOptions<unknown, unknown>): Settings {
  const { fields, optional, rows, name, format, parseLine, bigints, quotes, encoding } = options;
  const { ignore } = options as Pick<Settings, "ignore">;
  if (name !== undefined) requireText(owner, "the name of a field as `name`", name);
  const rowKeys = typeof rows === "string" ? [rows] : rows;
  if (rowKeys !== undefined && !(areNames(rowKeys) && rowKeys.length > 0))
    throw wrongArgument(owner, "a key or a list of keys as `rows`", rows);
  if (ignore !== undefined) requireFunction(owner, "a function of an entry and its key as `ignore`", ignore);
  if (parseLine !== undefined) checkParseLine(owner, options);
  requireFlag(owner, "bigints", bigints);
  requireFlag(owner, "quotes", quotes);
  requireEncoding(owner, encoding);
  const wanted = wantedFields(owner, fields, optional);
  return {
    fields: fields === undefined ? undefined : tellingFields([...wanted.values()]),
    wanted,
    rowKeys,
    nameKey: name,
    ignore,
    format: format === undefined ? undefined : formatNamed(owner, format),
    parseLine,
    isExact: bigints ?? true,
    quotes,
    encoding,
  };
}

/** A group may well hold a case that is named like an optional field, such as "error". */
function tellingFields(fields: Field[]): string[] {
  const required = fields.filter(({ isOptional }) => !isOptional);
  return (required.length > 0 ? required : fields).map(({ name }) => name);
}

function checkParseLine(owner: string, options: FileOptions<unknown, unknown>): void {
  requireFunction(owner, "a function from a line to a row as `parseLine`", options.parseLine);
  const idle = (["format", "quotes", "bigints"] as const).find((option) => options[option] !== undefined);
  if (idle) throw misuse(`${owner} reads the lines with \`parseLine\`, so \`${idle}\` would do nothing. Remove one.`);
}

function formatNamed(owner: string, name: unknown): Format {
  requireText(owner, "the name of a format as `format`", name);
  const format = FORMATS.get(name);
  if (format) return format;
  const advice = didYouMean(name, FORMATS.keys(), 1) || ` Use ${quoteAll(FORMATS.keys())}, or pass \`parseLine\`.`;
  throw misuse(`${owner} has no format ${print(name)}.${advice}`);
}
