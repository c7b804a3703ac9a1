// Reads the parts of one object: its fields, its members, its bytes, or the one primitive that it wraps.
import { misuse } from "../base/errors/misuse";
import { load } from "../base/modules/load";
import { typeTagOf } from "../base/objects/type-checks";
import { count } from "../base/text/print";
import { getOwnPropertySymbols, is, keys, objectPrototype } from "./built-ins";
import { outlineOf, type DomNode } from "./nodes";
import { isImmutable, isPlainData, type ValueKind } from "./kinds";

export type Fields = Record<PropertyKey, unknown>;

const INDEX = /^(0|[1-9]\d*)$/;
const MOST_ITEMS = 5_000_000;
const LONGEST_VIEW_LISTED = 1000;

/** The keys of a value's own enumerable fields. */
export function ownKeysOf(value: object): (string | symbol)[] {
  const symbols = getOwnPropertySymbols(value);
  if (symbols.length === 0) return keys(value);
  // Under this symbol, jsdom caches what its getters have returned.
  const isField = (key: symbol): boolean =>
    objectPrototype.propertyIsEnumerable.call(value, key) && key.description !== "SameObject caches";
  return [...keys(value), ...symbols.filter(isField)];
}

/** The same, without the indexes of its items and the internal fields of its kind. */
export function fieldKeysOf(value: object, kind: ValueKind): (string | symbol)[] {
  if (kind === "record") return ownKeysOf(value);
  if (hasOnlyInternalFields(value, kind)) return [];
  const all = ownKeysOf(value);
  switch (kind) {
    case "list":
    case "bytes":
    case "boxed":
      // Indices come first.
      return all.slice(all.findLastIndex((key) => typeof key === "string" && INDEX.test(key)) + 1);
    case "date":
      // A fake clock sets this on each date.
      return all.filter((key) => key !== "constructor");
    case "error":
      return all.filter((key) => key !== "name" && key !== "message" && key !== "stack");
    case "deferred":
      return all.filter((key) => typeof key === "string" && !key.startsWith("_"));
    default:
      return all;
  }
}

function hasOnlyInternalFields(value: object, kind: ValueKind): boolean {
  const { types, isDeepStrictEqual } = load("node:util");
  if (kind === "map" || kind === "set") return !types.isMap(value) && !types.isSet(value);
  if (kind === "iterable") return isImmutable(value);
  if (kind !== "bytes") return kind === "node" || kind === "weak";
  // Listing the keys of a long view would make a string of every index.
  const isLong = types.isTypedArray(value) && value.length > LONGEST_VIEW_LISTED && isPlainData(value, kind);
  return isLong && isDeepStrictEqual(value, value.subarray());
}

/** An error's fields, with those that it does not enumerate. Its stack says where it was made, not what it holds. */
export function errorKeysOf(error: object): (string | symbol)[] {
  const unlisted = ["name", "message", "cause", "errors"].filter((key) => key in error);
  return [...new Set([...unlisted, ...fieldKeysOf(error, "error")])];
}

/** The bytes of a buffer or a view, not copied. */
export function bytesOf(value: object): Uint8Array {
  const { types } = load("node:util");
  // A buffer that was transferred has no length, and cannot be viewed.
  if ((value as ArrayBuffer).byteLength === 0) return new Uint8Array();
  if (types.isArrayBufferView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return new Uint8Array(value as ArrayBuffer);
}

export function haveSameBytes(one: object, other: object): boolean {
  if (load("node:buffer").Buffer.compare(bytesOf(one), bytesOf(other)) === 0) return true;
  if (!typeTagOf(one).startsWith("Float") || typeTagOf(one) !== typeTagOf(other)) return false;
  // NaN has many patterns of bits.
  const [numbers, others] = [one, other] as [Float64Array, Float64Array];
  return numbers.length === others.length && numbers.every((number, index) => is(number, others[index]));
}

/** What a value of a kind without members holds, as one primitive. */
export function atomOf(value: object, kind: ValueKind): unknown {
  if (kind === "date") return Date.prototype.getTime.call(value);
  if (kind === "pattern") return RegExp.prototype.toString.call(value);
  if (kind === "boxed") return value.valueOf();
  return kind === "node" ? outlineOf(value as DomNode) : undefined;
}

/** A map's members are its entries. A list keeps its holes. */
export function membersOf(value: object, kind: ValueKind): readonly unknown[] {
  if (kind === "list") return value as unknown[];
  if (kind === "iterable") return itemsOf(value as Iterable<unknown>);
  return kind === "map" || kind === "set" ? [...(value as Iterable<unknown>)] : [];
}

/** Throws for an iterable that seems endless. */
export function itemsOf(iterable: Iterable<unknown>): unknown[] {
  const items = [];
  for (const item of iterable) {
    if (items.push(item) <= MOST_ITEMS) continue;
    throw misuse(
      `The value holds an iterable of more than ${count(MOST_ITEMS, "item")}. Use the items that matter instead.`,
    );
  }
  return items;
}

export function hasToJson(value: object): value is { toJSON(): unknown } {
  return typeof (value as Fields).toJSON === "function";
}
