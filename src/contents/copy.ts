import { isList, isObject, kindOf, setField } from "../platform/kinds";

/**
 * A deep copy, in the test's own realm, of plain objects, arrays, dates, maps and sets. Anything
 * else, such as an instance that a conversion made, is passed on as it is.
 */
export function copyData<Value>(value: Value): Value {
  return copy(value, [], []) as Value;
}

/** `originals` and `copies` hold the containers on the way down, so that a cycle stays one. */
function copy(value: unknown, originals: unknown[], copies: unknown[]): unknown {
  if (!isObject(value)) return value;
  if (originals.includes(value)) return copies[originals.indexOf(value)];
  const result = emptyLike(value);
  if (result === undefined) return value;
  originals.push(value);
  copies.push(result);
  fill(result, value, (member) => copy(member, originals, copies));
  originals.pop();
  copies.pop();
  return result;
}

function emptyLike(value: object): object | undefined {
  const parent = Object.getPrototypeOf(value) as object | null;
  if (parent === Object.prototype || parent === null) return {};
  const [kind, grandparent] = [kindOf(value), Object.getPrototypeOf(parent) as object | null];
  if (grandparent === null) return kind === "Object" ? {} : undefined;
  const isSubclass = Object.getPrototypeOf(grandparent) !== null;
  if (isSubclass) return undefined;
  if (kind === "Array") return [];
  if (kind === "Date") return new Date(Number(value));
  return kind === "Map" ? new Map() : kind === "Set" ? new Set() : undefined;
}

function fill(target: object, source: object, copyOf: (member: unknown) => unknown): void {
  if (isList(source)) for (const member of source) (target as unknown[]).push(copyOf(member));
  else if (target instanceof Set) for (const member of source as Set<unknown>) target.add(copyOf(member));
  else if (target instanceof Map)
    for (const [key, member] of source as Map<unknown, unknown>) target.set(key, copyOf(member));
  else {
    const [from, to] = [source, target] as [Record<string, unknown>, Record<string, unknown>];
    for (const key of Object.keys(from)) setField(to, key, copyOf(from[key]));
  }
}
