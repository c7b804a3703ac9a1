// Many of Node's own objects keep their state in C++, behind a handle that looks the same whatever it holds.
// Their fields would make any two of them equal.
import type { KeyObject } from "node:crypto";
import { load } from "../base/modules/load";
import { isObject } from "../base/objects/type-checks";
import { getOwnPropertySymbols } from "./built-ins";
import { isNativeBinding, isPlain } from "./classes";
import { kindOf } from "./kinds";
import type { Fields } from "./parts";

const NAMES_OF_HANDLES = ["_handle", "handle", "context"];

export function hasNativeState(value: object): boolean {
  if (isPlain(value)) return false;
  const isHandle = (key: PropertyKey): boolean => {
    const field: unknown = Reflect.getOwnPropertyDescriptor(value, key)?.value;
    return isObject(field) && isNativeBinding(field) && kindOf(field) === "record";
  };
  const isInternal = (key: string): boolean => key.startsWith("_") || Object.keys(value).length === 1;
  return (
    isNativeBinding(value) || [...getOwnPropertySymbols(value), ...NAMES_OF_HANDLES.filter(isInternal)].some(isHandle)
  );
}

export function isKey(value: object): boolean {
  const { types } = load("node:util");
  return types.isKeyObject(value) || types.isCryptoKey(value);
}

/** What a key holds, or nothing if it may not be exported. A digest keeps the secret out of files and messages. */
export function fieldsOfKey(key: object): Fields | undefined {
  const crypto = load("node:crypto");
  if (load("node:util").types.isCryptoKey(key)) {
    const { algorithm, extractable, usages } = key;
    return extractable ? { algorithm, usages, ...fieldsOfKey(crypto.KeyObject.from(key)) } : undefined;
  }
  const { type } = key as KeyObject;
  const bytes =
    type === "secret"
      ? (key as KeyObject).export()
      : (key as KeyObject).export({ format: "der", type: type === "public" ? "spki" : "pkcs8" });
  return { type, sha256: crypto.createHash("sha256").update(bytes).digest("hex") };
}
