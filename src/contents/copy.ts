import { load } from "../base/modules/load";
import { isList, isObject, typeTagOf, setField } from "../base/objects/type-checks";
import { getPrototypeOf, NativeMap, NativeSet, objectPrototype } from "./built-ins";
import { atomOf, bytesOf, fieldKeysOf, type Fields } from "./parts";
import { isPlainData, kindOf, type ValueKind } from "./kinds";

/**
 * A deep copy, in the test's own realm, of plain objects, arrays, dates, maps, sets and bytes. Anything
 * else, such as an instance that a conversion made, is passed on as it is.
 */
export function copyData<Value>(value: Value): Value {
  return copy(value, [], []) as Value;
}

/** `originals` and `copies` hold the containers on the way down, so that a cycle stays one. */
function copy(value: unknown, originals: unknown[], copies: unknown[]): unknown {
  if (!isObject(value)) return value;
  if (originals.includes(value)) return copies[originals.indexOf(value)];
  const isLiteral = getPrototypeOf(value) === objectPrototype;
  const kind = isLiteral ? "record" : kindOf(value);
  if (!isLiteral && !isCopied(value, kind)) return value;
  const result = emptyLike(value, kind);
  originals.push(value);
  copies.push(result);
  if (kind !== "record") fill(result, value, (member) => copy(member, originals, copies));
  for (const key of fieldKeysOf(value, kind)) {
    setField(result as Fields, key as string, copy(value[key], originals, copies));
  }
  originals.pop();
  copies.pop();
  return result;
}

/** A `SharedArrayBuffer` is not copied, since its purpose is to be shared. */
function isCopied(value: Fields, kind: ValueKind): boolean {
  return isPlainData(value, kind) && (kind !== "bytes" || typeTagOf(value.buffer ?? value) !== "SharedArrayBuffer");
}

function emptyLike(value: object, kind: ValueKind): object {
  if (kind === "list") return [];
  if (kind === "map") return new NativeMap();
  if (kind === "set") return new NativeSet();
  if (kind === "date") return new Date(atomOf(value, kind) as number);
  return kind === "bytes" ? copyBytes(value) : {};
}

/** The keys of a map stay the same objects, so that they still find their values. */
function fill(target: object, source: object, copyOf: (member: unknown) => unknown): void {
  if (isList(source)) {
    source.forEach((member, index) => ((target as unknown[])[index] = copyOf(member)));
    (target as unknown[]).length = source.length;
  } else if (target instanceof NativeSet) for (const member of source as Set<unknown>) target.add(copyOf(member));
  else if (target instanceof NativeMap)
    for (const [key, member] of source as Map<unknown, unknown>) target.set(key, copyOf(member));
}

/** The same bytes, in a buffer or a view of the same built-in kind. */
export function copyBytes(value: object): object {
  const [{ Buffer }, { types }] = [load("node:buffer"), load("node:util")];
  const bytes = bytesOf(value);
  if (Buffer.isBuffer(value)) return Buffer.from(bytes);
  const buffer = new ArrayBuffer(bytes.length);
  new Uint8Array(buffer).set(bytes);
  if (!types.isTypedArray(value)) return types.isDataView(value) ? new DataView(buffer) : buffer;
  // The built-in getter gives the real kind, whatever a subclass calls itself.
  const kind = Reflect.get(Uint8Array.prototype, Symbol.toStringTag, value);
  return new globalThis[kind](buffer);
}
