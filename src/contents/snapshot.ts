import { isCollection, isIterator, isList, isObject, kindOf, setField } from "../platform/kinds";
import { standaloneContext } from "../runner/expect";

type Fields = Record<PropertyKey, unknown>;

/** A deep copy of what can be seen of a value, to compare with a later one. Private fields are out of sight. */
export function snapshot(value: unknown, copies = new Map<object, unknown>()): unknown {
  if (!isObject(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const keep = <Copy>(copy: Copy): Copy => (copies.set(value, copy), copy);
  const copyOf = (part: unknown): unknown => snapshot(part, copies);
  const withFields = (copy: object): object => {
    for (const key of fieldsOf(value)) setField(copy as Fields, key as string, copyOf(value[key]));
    return copy;
  };
  const source: unknown = value;
  if (isList(source)) return withFields(keep(new Array<unknown>(source.length)));
  switch (kindOf(source)) {
    case "Date":
      return new Date(Number(source));
    case "URL":
      return value.href;
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return new Uint8Array(source as ArrayBuffer).slice();
    case "DataView": {
      const { buffer, byteOffset, byteLength } = source as DataView;
      return new Uint8Array(buffer, byteOffset, byteLength).slice();
    }
    case "Error":
      // Jest compares two errors by their messages alone.
      return Object.assign(
        withFields(keep({ name: value.name, message: value.message })),
        "cause" in value && { cause: copyOf(value.cause) },
      );
    case "Set": {
      const copy = keep(new Set());
      for (const member of source as Set<unknown>) copy.add(copyOf(member));
      return copy;
    }
    case "Map": {
      const copy = keep(new Map());
      for (const [key, member] of source as Map<unknown, unknown>) copy.set(copyOf(key), copyOf(member));
      return copy;
    }
  }
  if (ArrayBuffer.isView(source)) return Uint8Array.prototype.slice.call(source);
  if (typeof value.isEqualNode === "function") return (source as { cloneNode(deep: boolean): unknown }).cloneNode(true);
  if (isCollection(source)) {
    const items = keep<unknown[]>([]);
    if (!isIterator(source)) for (const item of source) items.push(copyOf(item));
    return withFields(items);
  }
  // A RegExp or a promise, say, whose copy would be an empty shell.
  if (kindOf(source) !== "Object" && fieldsOf(value).length === 0) return value;
  return Object.setPrototypeOf(withFields(keep({})), Object.getPrototypeOf(value) as object | null);
}

/** Whether two snapshots differ, be it only in a class or in a field that is undefined. */
export function differ(before: unknown, after: unknown): boolean {
  const { equals, utils } = standaloneContext();
  const sameClass = (a: unknown, b: unknown): false | undefined =>
    isObject(a) && isObject(b) && className(a) !== className(b) ? false : undefined;
  return !equals(before, after, [sameClass, utils.iterableEquality], true);
}

function className(value: object): string | undefined {
  return (Object.getPrototypeOf(value) as { constructor?: { name: string } } | null)?.constructor?.name;
}

function fieldsOf(value: object): PropertyKey[] {
  return Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
}
