// An instance may keep its state in `#private` fields, which no reflection reaches. A view is the public way to see
// that state: the user's snapshot serializer, `toJSON`, or the getters.
import type { Plugin } from "pretty-format";
import { ignoreRejection } from "../base/async/eventually";
import { messageOf } from "../base/errors/amend";
import { load } from "../base/modules/load";
import { isObject, isPrimitive, setField } from "../base/objects/type-checks";
import { snapshotSerializers } from "../jest/snapshots";
import { is } from "./built-ins";
import { ancestorsOf, classOf, hasPrivateState, isPlain, privateSubclassesOf } from "./classes";
import { fieldKeysOf, hasToJson, membersOf, ownKeysOf, type Fields } from "./parts";
import { kindOf, type ValueKind } from "./kinds";

/** How an instance with no own fields shows what it holds. `nothing` is for one with private state and no way to it. */
export type View =
  | { readonly through: "serializer"; readonly serializer: Plugin }
  | { readonly through: "toJSON" }
  | { readonly through: "getters"; readonly fields: Fields }
  | { readonly through: "nothing" };

const SUBCLASSED: readonly ValueKind[] = ["list", "map", "set", "date"];

/** Finds the views of the instances in one value. */
export class Viewer {
  private serializers: readonly Plugin[] | undefined;
  /** For an instance that a getter made on the spot, the classes whose getters led to it. */
  private readonly lineages = new Map<object, readonly string[]>();

  viewOf(value: object, kind: ValueKind): View | undefined {
    if ((kind !== "record" && kind !== "iterable") || !isBareInstance(value)) return undefined;
    const serializer = (this.serializers ??= snapshotSerializers()).find((each) => accepts(each, value));
    if (serializer) return { through: "serializer", serializer };
    if (kind === "iterable") return undefined;
    if (hasToJson(value)) return { through: "toJSON" };
    const fields = this.readGetters(value, [...Object.getOwnPropertyNames(value), ...gettersOf(ancestorsOf(value))]);
    if (Object.values(fields).some((field) => typeof field !== "function")) return { through: "getters", fields };
    return hasPrivateState(value) ? { through: "nothing" } : undefined;
  }

  /** The fields of a value. In a subclass of a built-in that has only private ones, its getters serve as fields. */
  fieldsOf(value: object, kind: ValueKind): [key: string | symbol, field: unknown][] {
    const keys = fieldKeysOf(value, kind);
    if (keys.length > 0 || !SUBCLASSED.includes(kind)) return keys.map((key) => [key, (value as Fields)[key]]);
    const names = gettersOf(privateSubclassesOf(value));
    return names.length > 0 ? Object.entries(this.readGetters(value, names)) : [];
  }

  /** Reads each getter twice, to tell what the instance holds from what a getter makes up. */
  private readGetters(owner: object, names: readonly string[]): Fields {
    const fields: Fields = {};
    const lineage = [...(this.lineages.get(owner) ?? []), classOf(owner)];
    for (const name of new Set(names)) {
      const [first, second] = leavingNoFields(owner, () => [read(owner, name), read(owner, name)]);
      if (!is(first, second)) {
        const earlier = objectsIn(first);
        const made = [...objectsIn(second)].filter((part) => !earlier.has(part));
        if (isPrimitive(second) || made.some((part) => isMadeUp(part, lineage))) continue;
        for (const part of made) this.lineages.set(part, lineage);
      }
      setField(fields, name, second);
    }
    return fields;
  }
}

/** Runs code of the user's that may cache its result in a new field, which would look like a change. */
export function leavingNoFields<Result>(value: object, work: () => Result): Result {
  const before = new Set(Reflect.ownKeys(value));
  try {
    return work();
  } finally {
    for (const key of ownKeysOf(value)) if (!before.has(key)) Reflect.deleteProperty(value, key);
  }
}

/** What a getter or `toJSON` gives. If it throws, the message counts as its result. */
export function outcomeOf(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return `[Throws: ${messageOf(error)}]`;
  }
}

function isBareInstance(value: object): boolean {
  return !isPlain(value) && ownKeysOf(value).length === 0;
}

function accepts(serializer: Plugin, value: object): boolean {
  try {
    return serializer.test(value);
  } catch {
    // A serializer's test may throw for values that its author did not expect.
    return false;
  }
}

function gettersOf(prototypes: readonly object[]): string[] {
  return prototypes.flatMap((each) =>
    Object.entries(Object.getOwnPropertyDescriptors(each)).flatMap(([name, property]) => (property.get ? name : [])),
  );
}

function read(owner: object, name: string): unknown {
  const result = outcomeOf(() => (owner as Fields)[name]);
  if (load("node:util").types.isPromise(result)) ignoreRejection(result);
  return result;
}

/** A new function or promise differs at every read, and `get negated()` would lead on for ever. */
function isMadeUp(part: object, lineage: readonly string[]): boolean {
  if (typeof part === "function" || kindOf(part) === "deferred") return true;
  return isBareInstance(part) && lineage.includes(classOf(part));
}

function objectsIn(root: unknown): Set<object> {
  const found = new Set<object>(isPrimitive(root) ? [] : [root as object]);
  for (const holder of found) {
    if (!isObject(holder)) continue;
    const kind = kindOf(holder);
    for (const part of [...membersOf(holder, kind), ...fieldKeysOf(holder, kind).map((key) => holder[key])]) {
      if (!isPrimitive(part)) found.add(part as object);
    }
  }
  return found;
}
