import { ignoreRejection, misuse, print } from "../support/kit";
import { quantityKind } from "../support/quantity";
import { NAME, type Column } from "./options";
import type { SortKey, SortOptions } from "./types";

/** The first item that should not follow its predecessor. */
export interface Disorder {
  index: number;
  isTie: boolean;
}

export const MISSING = Symbol("missing");

/** A column, and what each item has in it. */
export interface KeyColumn {
  readonly column: Column;
  readonly keys: readonly unknown[];
}

export function readKeys(items: readonly unknown[], column: Column): KeyColumn {
  const { key } = column;
  if (key === undefined) return { column, keys: items };
  const keys = items.map((item) => read(item, key));
  // An async `by` is an error, and its rejections must not become another.
  if (typeof key === "function") keys.forEach(ignoreRejection);
  return { column, keys };
}

/** Why the keys have no order at all, if they have none. */
export function whyNoOrder({ column, keys }: KeyColumn): string | undefined {
  const absent = column.compare || column.nulls ? whyAbsent(keys, column.key) : undefined;
  return absent ?? (column.compare ? undefined : whyUnordered(keys, column));
}

/** @param onTie Is told of each two neighbours that tie, by the index of the second. */
export function findDisorder(
  columns: readonly KeyColumn[],
  isStrict: boolean,
  onTie: (index: number) => void,
): Disorder | undefined {
  const length = columns[0]?.keys.length ?? 0;
  for (let index = 1; index < length; index++) {
    let order = 0;
    for (const { column, keys } of columns) order ||= ordered(keys[index - 1], keys[index], column);
    if (order === 0 ? isStrict : order > 0) return { index, isTie: order === 0 };
    if (order === 0) onTie(index);
  }
  return undefined;
}

function isNull(value: unknown): boolean {
  return value === null || value === undefined || value === MISSING;
}

/** Positive if `a` should follow `b`. */
export function ordered(a: unknown, b: unknown, { nulls, descending, compare }: Column): number {
  if (nulls && (isNull(a) || isNull(b))) return (Number(isNull(a)) - Number(isNull(b))) * (nulls === "last" ? 1 : -1);
  return compared(a, b, compare) * (descending ? -1 : 1);
}

function read(item: unknown, key: SortKey): unknown {
  if (typeof key === "function") return key(item as never);
  const step = (holder: unknown, name: string | number): unknown =>
    !isNull(holder) && name in Object(holder) ? (holder as Record<string, unknown>)[name] : MISSING;
  const direct = step(item, key);
  return direct === MISSING ? String(key).split(".").reduce(step, item) : direct;
}

/** `compare` and `nulls` may order items that lack a key, but a key that no item has is a typo. */
function whyAbsent(column: readonly unknown[], key: SortKey | undefined): string | undefined {
  const isAbsent = column.length > 0 && column.every((value) => value === MISSING);
  return isAbsent ? `no item has the key ${print(key)}` : undefined;
}

function whyUnordered(column: readonly unknown[], { key, nulls }: Column): string | undefined {
  const where = (index: number): string => `the ${key === undefined ? "item" : "key of the item"} at index ${index}`;
  let first: string | undefined;
  for (const [index, value] of column.entries()) {
    if (nulls && isNull(value)) continue;
    if (value === MISSING) return `the item at index ${index} has no key ${print(key)}`;
    const kind = orderedKind(value);
    const cure = isNull(value) ? "`nulls`, `by`" : "`by`";
    if (!kind) return `${where(index)} is ${print(value)}, which \`<\` cannot order; pass ${cure} or \`compare\``;
    if (kind !== (first ??= kind))
      return `${where(index)} is a ${kind}, but the first is a ${first}; pass \`compare\` to order mixed types`;
  }
  return undefined;
}

function orderedKind(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "boolean" ? typeof value : quantityKind(value);
}

function compared(a: unknown, b: unknown, compare: SortOptions["compare"]): number {
  if (!compare) return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
  const [first, second] = [a, b].map((value) => (value === MISSING ? undefined : value));
  const order: unknown = compare(first as never, second as never);
  ignoreRejection(order);
  if (typeof order === "number" && !Number.isNaN(order)) return order;
  throw misuse(
    `The \`compare\` of ${NAME} returned ${print(order)} for ${print(first)} and ${print(second)}. ` +
      "Return a negative number, zero or a positive number, as for Array.prototype.sort.",
  );
}
