// Inside a test file each use of a global is a slow lookup, and this folder's code runs for every part of a value.

export { hasOwn, is, keys, objectPrototype } from "../base/objects/built-ins";
export const { getOwnPropertySymbols } = Object;
export const getPrototypeOf: (value: object) => object | null = Object.getPrototypeOf;
export const { iterator, toStringTag } = Symbol;
export const [NativeMap, NativeSet] = [Map, Set];
