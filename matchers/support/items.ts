import { isList } from "./kit";

export const NOT_A_COLLECTION = "received value must be an array or another iterable, and not a string";

const drained = new WeakMap<object, unknown[]>();

/** An iterator gives its items only once, so they are kept, or the second part of an `.and` would find it empty. */
export function itemsOf(collection: Iterable<unknown>): readonly unknown[] {
  if (isList(collection) || !("next" in collection && typeof collection.next === "function")) return [...collection];
  const items = drained.get(collection) ?? [...collection];
  drained.set(collection, items);
  return items;
}
