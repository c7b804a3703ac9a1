import { isList, kindOf, misuse, print, requireFunction, requireOptions, wrongArgument } from "../../src/engine";

/** A key, a dotted path, or a function of the item. */
export type SortKey<Item = never> = string | number | { key(item: Item): unknown }["key"];

export interface SortOptions {
  /** What to compare. Later keys of a list settle ties. */
  by?: SortKey | readonly SortKey[];
  descending?: boolean;
  /** Forbids equal neighbours. */
  strict?: boolean;
  /** Replaces `<`, as for `Array.prototype.sort`. With `by`, it gets the keys. */
  compare?: (a: never, b: never) => number;
}

/** The first item that should not follow its predecessor. */
export interface Disorder {
  index: number;
  isTie: boolean;
}

const OWNER = "toBeCorrectlySorted";
const MISSING = Symbol("missing");

export function checkSortOptions(options: SortOptions): void {
  requireOptions(OWNER, options, ["by", "descending", "strict", "compare"]);
  const { by, compare, descending = false, strict = false } = options;
  const keys: unknown[] = by === undefined ? [0] : [by].flat();
  if (keys.length === 0 || keys.some((key) => key === "" || !["string", "number", "function"].includes(typeof key))) {
    throw wrongArgument(OWNER, "a key, a dotted path, a function or a list of those as `by`", by);
  }
  if (compare !== undefined) requireFunction(OWNER, "a function as `compare`", compare);
  for (const [name, flag] of Object.entries<unknown>({ descending, strict })) {
    if (typeof flag !== "boolean") throw wrongArgument(OWNER, `true or false as \`${name}\``, flag);
  }
}

/** The first pair out of order, or as text, why the items have no order at all. */
export function findDisorder(items: readonly unknown[], options: SortOptions): Disorder | string | undefined {
  const { by, compare, descending, strict } = options;
  const keys = by === undefined ? [undefined] : isList(by) ? (by as SortKey[]) : [by];
  const columns = keys.map((key) => (key === undefined ? items : items.map((item) => read(item, key))));
  for (const [at, column] of columns.entries()) {
    const problem = compare ? whyAbsent(column, keys[at]) : whyUnordered(column, keys[at]);
    if (problem) return problem;
  }
  for (let index = 1; index < items.length; index++) {
    let order = 0;
    for (const column of columns) order ||= compared(column[index - 1], column[index], compare);
    if (order === 0 ? strict : order > 0 !== (descending ?? false)) return { index, isTie: order === 0 };
  }
  return undefined;
}

function read(item: unknown, key: SortKey): unknown {
  if (typeof key === "function") return key(item as never);
  const step = (holder: unknown, name: string | number): unknown =>
    holder !== null && holder !== undefined && name in Object(holder)
      ? (holder as Record<string, unknown>)[name]
      : MISSING;
  const direct = step(item, key);
  return direct === MISSING ? String(key).split(".").reduce(step, item) : direct;
}

/** `compare` may order items that lack a key, but a key that no item has is a typo. */
function whyAbsent(column: readonly unknown[], key: SortKey | undefined): string | undefined {
  return column.length > 0 && column.every((value) => value === MISSING)
    ? `no item has the key ${print(key)}`
    : undefined;
}

function whyUnordered(column: readonly unknown[], key: SortKey | undefined): string | undefined {
  const where = (index: number): string => `the ${key === undefined ? "item" : "key of the item"} at index ${index}`;
  const first = orderedKind(column[0]);
  for (const [index, value] of column.entries()) {
    if (value === MISSING) return `the item at index ${index} has no key ${print(key)}`;
    const kind = orderedKind(value);
    if (!kind) return `${where(index)} is ${print(value)}, which \`<\` cannot order; pass \`by\` or \`compare\``;
    if (kind !== first)
      return `${where(index)} is a ${kind}, but the first is a ${first}; pass \`compare\` to order mixed types`;
  }
  return undefined;
}

function orderedKind(value: unknown): string | undefined {
  if (kindOf(value) === "Date") return Number.isNaN(Number(value)) ? undefined : "date";
  return ["number", "bigint", "string", "boolean"].includes(typeof value) && !Number.isNaN(value)
    ? typeof value
    : undefined;
}

function compared(a: unknown, b: unknown, compare: SortOptions["compare"]): number {
  if (!compare) return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
  const [first, second] = [a, b].map((value) => (value === MISSING ? undefined : value));
  const order: unknown = compare(first as never, second as never);
  if (typeof order === "number" && !Number.isNaN(order)) return order;
  throw misuse(
    `The \`compare\` of ${OWNER} returned ${print(order)} for ${print(first)} and ${print(second)}. ` +
      "Return a negative number, zero or a positive number, as for Array.prototype.sort.",
  );
}
