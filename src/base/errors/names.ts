import { isObject } from "../objects/type-checks";

/** The names of a value's class and of its parents, nearest first. */
export function classNamesOf(value: unknown): unknown[] {
  const parent: unknown = value === null || value === undefined ? null : Object.getPrototypeOf(value);
  return parent ? [(parent as { constructor?: { name?: unknown } }).constructor?.name, ...classNamesOf(parent)] : [];
}

/** The class names of an error, and its `name`. Names, unlike `instanceof`, also fit Node's own errors and classes that are not exported. */
export function errorNamesOf(error: unknown): string[] {
  return isObject(error) ? [...classNamesOf(error), error.name].filter((name) => typeof name === "string") : [];
}
