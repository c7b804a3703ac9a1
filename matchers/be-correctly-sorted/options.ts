import { isObject, misuse, print, requireFunction, requireOptions, typeTagOf, wrongArgument } from "../support/kit";
import type { Order, OrderedKey, SortKey, SortOptions } from "./types";

/** One thing to compare, and how. Without a key it is the item itself. */
export type Column = { readonly [Name in "key" | keyof Order]: OrderedKey[Name] | undefined };

export const NAME = "toBeCorrectlySorted";

const ORDER = ["descending", "nulls", "compare"];

/** For the options of the package jest-sorted, what to write here. */
const SPELLINGS = {
  key: 'Write { by: "age" }.',
  coerce: "To compare text as numbers, write { by: Number }, or { by: (item) => Number(item.age) }.",
};

export function readOptions(options: SortOptions): Column[] {
  for (const [name, spelling] of Object.entries(SPELLINGS)) {
    if (isObject(options) && name in options) throw misuse(`${NAME} has no option "${name}". ${spelling}`);
  }
  requireOptions(NAME, options, ["by", "strict", ...ORDER]);
  checkOrder(options);
  requireFlag("strict", options.strict);
  const { by, descending, nulls, compare } = options;
  if (by === undefined) return [{ key: undefined, descending, nulls, compare }];
  const keys = [by].flat();
  if (keys.length === 0) throw wrongKey(by);
  return keys.map((written) => {
    const own = isOrderedKey(written) ? written : { key: written };
    requireOptions(`A key in the \`by\` of ${NAME}`, own, ["key", ...ORDER]);
    if (own.key === "" || !["string", "number", "function"].includes(typeof own.key)) throw wrongKey(by);
    checkOrder(own);
    const order = { descending: own.descending ?? descending, nulls: own.nulls ?? nulls };
    return { key: own.key, compare: own.compare ?? compare, ...order };
  });
}

function isOrderedKey(key: SortKey | OrderedKey): key is OrderedKey {
  return typeTagOf(key) === "Object";
}

function wrongKey(by: unknown): Error {
  const advice = "For a key with its own order, write { key, descending, nulls, compare }.";
  return wrongArgument(NAME, "a key, a dotted path, a function or a list of those as `by`", by, advice);
}

function checkOrder({ descending, nulls, compare }: Order): void {
  requireFlag("descending", descending);
  if (compare !== undefined) requireFunction(NAME, "a function as `compare`", compare);
  if (![undefined, "first", "last"].includes(nulls)) throw wrongArgument(NAME, '"first" or "last" as `nulls`', nulls);
}

function requireFlag(name: string, flag: unknown): void {
  if (flag !== undefined && typeof flag !== "boolean") throw wrongArgument(NAME, `true or false as \`${name}\``, flag);
}

export function describeOrder({ by, descending, strict, compare, nulls }: SortOptions): string {
  const keys = [by ?? []].flat().map(describeKey);
  return words([
    "be correctly sorted",
    keys.length > 0 && `by ${keys.join(", then ")}`,
    compare && `with ${named(compare)}`,
    descending && "in descending order",
    nulls && `with nulls ${nulls}`,
    strict && "without ties",
  ]);
}

function describeKey(written: SortKey | OrderedKey): string {
  if (!isOrderedKey(written)) return typeof written === "function" ? named(written) : print(written);
  const { key, compare, descending, nulls } = written;
  return words([
    typeof key === "function" && key.name === "key" ? "a function" : describeKey(key),
    compare && `with ${named(compare)}`,
    descending !== undefined && (descending ? "descending" : "ascending"),
    nulls && `nulls ${nulls}`,
  ]);
}

function words(parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** An arrow function written in the options takes the option's name, which says nothing. */
function named({ name }: { name: string }): string {
  return ["", "by", "compare"].includes(name) ? "a function" : name;
}
