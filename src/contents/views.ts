// An instance may keep its state in `#private` fields or in native code, which no reflection reaches. A view is the
// public way to see that state: the user's snapshot serializer, `toJSON`, or the getters.
import type { Plugin } from "pretty-format";
import { snapshotSerializers } from "../jest/snapshots";
import { ancestorsOf, hasPrivateState, isPlain, privateSubclassesOf } from "./classes";
import { GetterReader, gettersOf, isBareInstance } from "./getters";
import type { ValueKind } from "./kinds";
import { fieldsOfKey, hasNativeState, isKey } from "./node-objects";
import { fieldKeysOf, hasToJson, type Fields } from "./parts";

/** How an object whose fields say nothing shows what it holds. */
export type View =
  | { readonly through: "serializer"; readonly serializer: Plugin }
  | { readonly through: "toJSON" }
  | { readonly through: "getters"; readonly fields: Fields }
  /** It has private state, and no way to it. */
  | { readonly through: "nothing" }
  /** It has native state, and like a promise equals only itself. */
  | { readonly through: "identity" };

const SUBCLASSED: readonly ValueKind[] = ["list", "map", "set", "date"];

/** Finds the views of the instances in one value. */
export class Viewer {
  readonly getters = new GetterReader();
  private serializers: readonly Plugin[] | undefined;

  /** @param knowsNativeState False to see what version 0.2 saw. */
  constructor(private readonly knowsNativeState = true) {}

  viewOf(value: object, kind: ValueKind): View | undefined {
    if ((kind !== "record" && kind !== "iterable") || isPlain(value)) return undefined;
    const view = isBareInstance(value) ? this.viewOfBare(value, kind) : undefined;
    if (!this.knowsNativeState || kind === "iterable" || view?.through === "serializer") return view;
    if (isKey(value)) {
      const fields = fieldsOfKey(value);
      return fields ? { through: "getters", fields } : { through: "identity" };
    }
    return view ?? (hasNativeState(value) ? { through: hasToJson(value) ? "toJSON" : "identity" } : undefined);
  }

  /** For a subclass of a built-in that has only private fields, the answers of its getters. */
  gettersAsFields(value: object, kind: ValueKind): [name: string, answer: unknown][] {
    const names = SUBCLASSED.includes(kind) ? gettersOf(privateSubclassesOf(value)) : [];
    if (names.length === 0 || fieldKeysOf(value, kind).length > 0) return [];
    return Object.entries(this.getters.readAsFields(value, names));
  }

  private viewOfBare(value: object, kind: ValueKind): View | undefined {
    const serializer = (this.serializers ??= snapshotSerializers()).find((each) => accepts(each, value));
    if (serializer) return { through: "serializer", serializer };
    if (kind === "iterable") return undefined;
    if (hasToJson(value)) return { through: "toJSON" };
    const names = [...Object.getOwnPropertyNames(value), ...gettersOf(ancestorsOf(value))];
    const fields = this.getters.readAsFields(value, names);
    if (Object.values(fields).some((field) => typeof field !== "function")) return { through: "getters", fields };
    return hasPrivateState(value) ? { through: "nothing" } : undefined;
  }
}

export function accepts(serializer: Plugin, value: unknown): boolean {
  try {
    return serializer.test(value);
  } catch {
    // A serializer's test may throw for values that its author did not expect.
    return false;
  }
}
