import { isList, remember, sharedState } from "../../src/engine";

export const NOT_A_COLLECTION = "received value must be an array or another iterable, and not a string";

const drained = sharedState("drained iterators", () => new WeakMap<object, unknown[]>());

/** An iterable that gives its items only once, such as a generator. */
export function isIterator(collection: Iterable<unknown>): boolean {
  return typeof (collection as Partial<Iterator<unknown>>).next === "function";
}

/** An iterator's items are kept, or the second part of an `.and` would find it empty. */
export function itemsOf(collection: Iterable<unknown>): readonly unknown[] {
  if (isList(collection) || !isIterator(collection)) return Array.from(collection);
  return remember(drained, collection, () => Array.from(collection));
}
