// In Jest's sandbox, each use of a global name costs more than comparing two values does.
const { prototype: PLAIN_OBJECT, getPrototypeOf } = Object;

export const isList: (value: unknown) => value is readonly unknown[] = Array.isArray;

/** "Date", "Map" and so on, for a value of any realm. */
export const kindOf = (value: unknown): string => PLAIN_OBJECT.toString.call(value).slice("[object ".length, -1);

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  value !== null && typeof value === "object";

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && getPrototypeOf(value) === PLAIN_OBJECT;

/** An iterable other than a string. */
export const isCollection = (value: unknown): value is Iterable<unknown> =>
  isList(value) || (isObject(value) && typeof value[Symbol.iterator] === "function" && kindOf(value) !== "String");
