// In Jest's sandbox, each use of a global is a slow lookup. Code that runs for every row takes them from here.

export const { isArray } = Array;
export const { isFinite } = Number;
export const { parse: parseJsonText } = JSON;
export const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, hasOwn, is, keys, values } = Object;
export const objectPrototype = Object.prototype;
export const toText: (value: unknown) => string = String;
export const sandbox = globalThis;
export const LocalError = Error;
