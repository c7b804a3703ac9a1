import { hasEqualityTesters, isList, isObject } from "./kit";

export type Equals = (a: unknown, b: unknown) => boolean;

// Inside a test file, reading a global costs more than comparing two values does.
const { is, keys, getOwnPropertySymbols, getPrototypeOf, prototype: objectPrototype } = Object;

/** Deeper data, which may be a cycle, is left to Jest. So are longer lists, where their order is ignored. */
const MOST = { depth: 16, unorderedDepth: 8, unorderedItems: 8 };

/** A test of equality that is much quicker than Jest's. True means equal. False means that Jest must be asked. */
export function quickEquality(ignoresOrder = false): Equals {
  if (hasEqualityTesters()) return () => false;
  return (a, b) => isSameData(a, b, ignoresOrder ? MOST.unorderedDepth : MOST.depth, ignoresOrder);
}

function isSameData(a: unknown, b: unknown, depth: number, ignoresOrder: boolean): boolean {
  if (!isObject(a) || !isObject(b)) return is(a, b);
  if (depth === 0 || getPrototypeOf(a) !== getPrototypeOf(b)) return false;
  if (getOwnPropertySymbols(a).length > 0 || getOwnPropertySymbols(b).length > 0) return false;
  if (isList(a) ? !isList(b) || a.length !== b.length : getPrototypeOf(a) !== objectPrototype) return false;
  if (ignoresOrder && isList(a) && isList(b)) return haveSameItems(a, b, depth - 1);
  const [ours, theirs] = [keys(a), keys(b)];
  return (
    ours.length === theirs.length &&
    ours.every((key, index) => key === theirs[index] && isSameData(a[key], b[key], depth - 1, ignoresOrder))
  );
}

function haveSameItems(a: readonly unknown[], b: readonly unknown[], depth: number): boolean {
  if (a.length > MOST.unorderedItems) return false;
  const free = [...b];
  for (const item of a) {
    const at = free.findIndex((other) => isSameData(item, other, depth, true));
    if (at < 0) return false;
    free.splice(at, 1);
  }
  return true;
}
