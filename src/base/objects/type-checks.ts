import { isArray, objectPrototype } from "./built-ins";

/** The built-in kind of a value ("Date", "Map"). Unlike `instanceof`, it holds across realms. */
export function typeTagOf(value: unknown): string {
  return objectPrototype.toString.call(value).slice(8, -1);
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

export function isPrimitive(value: unknown): boolean {
  return !isObject(value) && typeof value !== "function";
}

/** An object that holds named fields: no array, date, map, promise or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && typeTagOf(value) === "Object";
}

export function isList(value: unknown): value is readonly unknown[] {
  return isArray(value);
}

/** An iterable other than a string. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return isObject(value) && typeof value[Symbol.iterator] === "function" && typeTagOf(value) !== "String";
}

/** An iterable that gives its items only once, such as a generator. */
export function isIterator(collection: Iterable<unknown>): boolean {
  return typeof (collection as Partial<Iterator<unknown>>).next === "function";
}

/** Assigns a field even if it is called `__proto__`. */
export function setField(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
