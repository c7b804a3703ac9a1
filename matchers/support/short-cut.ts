import { hasEqualityTesters, isObject, type MatchContext } from "../../src/engine";

export type Equals = MatchContext["equals"];

// In Jest's sandbox, each use of a global name costs more than comparing two values does.
const { is, keys, getOwnPropertySymbols, getPrototypeOf, prototype: PLAIN_OBJECT } = Object;
const { isArray } = Array;

/** Deeper data, which may be a cycle, is left to Jest. */
const DEEPEST = 16;

/** Jest's equality, with a short cut for plain data that is equal. Only Jest ever says no. */
export function withShortCut(equals: Equals): Equals {
  return hasEqualityTesters() ? equals : (a, b) => isSameData(a, b, DEEPEST) || equals(a, b);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isObject(value) && getPrototypeOf(value) === PLAIN_OBJECT;
}

function isSameData(a: unknown, b: unknown, depth: number): boolean {
  if (!isObject(a) || !isObject(b)) return is(a, b);
  if (depth === 0 || getPrototypeOf(a) !== getPrototypeOf(b)) return false;
  if (getOwnPropertySymbols(a).length > 0 || getOwnPropertySymbols(b).length > 0) return false;
  if (isArray(a) ? !isArray(b) || a.length !== b.length : !isPlainObject(a)) return false;
  const [ours, theirs] = [keys(a), keys(b)];
  return (
    ours.length === theirs.length &&
    ours.every((key, index) => key === theirs[index] && isSameData(a[key], b[key], depth - 1))
  );
}
