// Tells what kind of object a value is. Jest runs each test file in a realm of its own, where `instanceof` fails for
// what Node's modules make, so this goes by internal slots wherever it can.
import { load } from "../base/modules/load";
import { isCollection, isIterator, isList, typeTagOf } from "../base/objects/type-checks";
import { iterator, keys, toStringTag } from "./built-ins";
import { classOf, inheritsFrom, isPlain } from "./classes";
import { isNode } from "./nodes";

/** Where an object keeps what it holds, besides its own fields. A `record` has nothing else. */
export type ValueKind =
  | "record"
  | "list"
  | "map"
  | "set"
  | "iterable"
  | "bytes"
  | "date"
  | "pattern"
  | "boxed"
  | "error"
  | "node"
  /** Gives what it holds only later, or only once: a promise, a `Blob`, a stream, an iterator. */
  | "deferred"
  | "weak";

const DEFERRED = /^(Promise|Blob|File|Response|(Readable|Writable|Transform)Stream|(Async)?Generator|.* ?Iterator)$/;
const COPIED_KINDS: readonly ValueKind[] = ["list", "map", "set", "bytes", "date"];

export function kindOf(value: object): ValueKind {
  if (isList(value)) return "list";
  if (isPlain(value) && !(iterator in value) && !(toStringTag in value)) return "record";
  const [{ types }, tag] = [load("node:util"), typeTagOf(value)];
  if (types.isDate(value)) return "date";
  if (types.isArrayBufferView(value) || types.isAnyArrayBuffer(value)) return "bytes";
  if (types.isMap(value) || (tag === "Map" && isCollection(value))) return "map";
  if (types.isSet(value) || (tag === "Set" && isCollection(value))) return "set";
  if (types.isRegExp(value)) return "pattern";
  if (types.isBoxedPrimitive(value)) return "boxed";
  if (types.isNativeError(value) || inheritsFrom(value, "Error")) return "error";
  if (types.isWeakMap(value) || types.isWeakSet(value) || tag === "WeakRef") return "weak";
  if (types.isPromise(value) || isStream(value) || (DEFERRED.test(tag) && !isMerelyTagged(value))) return "deferred";
  if (isNode(value)) return "node";
  if (!isCollection(value)) return "record";
  if (!isIterator(value)) return "iterable";
  return keys(value).length === 0 ? "deferred" : "record";
}

function isStream(value: object): boolean {
  const { pipe, on } = value as Record<string, unknown>;
  return typeof pipe === "function" && typeof on === "function" && !isPlain(value);
}

/** A class of the user's may well call itself `File` or `Response`, and keep its data in fields. */
function isMerelyTagged(value: object): boolean {
  return keys(value).length > 0 && !["then", "slice", "arrayBuffer", "getReader"].some((method) => method in value);
}

/** Whether a value is data and nothing more. An instance of any other class has an identity, and may cache things. */
export function isPlainData(value: object, kind: ValueKind): boolean {
  if (isPlain(value)) return kind === "record" || kind === "iterable";
  if (!COPIED_KINDS.includes(kind)) return false;
  const name = classOf(value);
  return name === typeTagOf(value) || (name === "Buffer" && kind === "bytes");
}

/** Immutable.js keeps trees and cached hashes in its fields, which differ between equal collections. */
export function isImmutable(value: object): boolean {
  return "@@__IMMUTABLE_ITERABLE__@@" in value || "@@__IMMUTABLE_RECORD__@@" in value;
}

export function isUnordered(value: object, kind: ValueKind): boolean {
  if (kind !== "iterable") return kind === "map" || kind === "set";
  return "@@__IMMUTABLE_ITERABLE__@@" in value && !("@@__IMMUTABLE_ORDERED__@@" in value);
}
