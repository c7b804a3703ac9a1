// Hashes values so that `toContainExactly` need not compare every item with every other. The hash must follow
// Jest's equality: two values that Jest calls equal may never get different fingerprints that are both trusted.
import { isHandle, isList, isMatcher, isObject, typeTagOf } from "../support/kit";

// Inside Jest's sandbox each read of a global is slow, so these are read once.
const { imul } = Math;
const { is, keys, getOwnPropertySymbols, prototype: objectPrototype } = Object;
const { iterator } = Symbol;
const [SandboxError, NativeArrayBuffer, NativeMap] = [Error, ArrayBuffer, Map];

/** Structure below this depth is left out, which also ends cycles. */
const DEEPEST = 16;

/**
 * A structural hash. Where two values are equal by `toEqual`'s own rules and neither fingerprint is
 * loose, the fingerprints are the same. A loose one is only a hint: its value may equal anything.
 */
export type Fingerprint = number;

/** The lowest bit marks a fingerprint as loose. */
export const LOOSE: Fingerprint = 1;

export function isLoose(fingerprint: Fingerprint): boolean {
  return (fingerprint & LOOSE) !== 0;
}

/** Depends on the order of the two, and is loose if either is. */
export function mix(first: Fingerprint, second: Fingerprint): Fingerprint {
  let hash = imul(first ^ (first >>> 15), 0x2c1b3c6d) + second;
  hash = imul(hash ^ (hash >>> 16), 0x297a2d39);
  return ((hash ^ (hash >>> 15)) << 1) | ((first | second) & LOOSE);
}

/** Ignores the order of the two, and is loose if either is. */
function add(first: Fingerprint, second: Fingerprint): Fingerprint {
  return ((first & ~LOOSE) + (second & ~LOOSE)) | ((first | second) & LOOSE);
}

type Fields = Record<PropertyKey, unknown>;

/** Whether Jest's equality looks only at this value's type tag and fields. */
export function isComparedByFields(value: unknown): value is Fields {
  if (!isObject(value) || isMatcher(value)) return false;
  return isList(value) || (typeTagOf(value) === "Object" && !hasOwnRules(value));
}

/** Jest has special rules for two iterables, two errors or two DOM nodes, but compares a mixed pair by fields. */
function hasOwnRules(value: Fields): boolean {
  return iterator in value || value instanceof SandboxError || typeof value.isEqualNode === "function";
}

/** Gives fingerprints that can be compared with each other. */
export class Fingerprinter {
  private readonly atoms = new NativeMap<unknown, Fingerprint>();
  /** By depth, so that an object which many values share is read a bounded number of times. */
  private readonly known: Map<object, Fingerprint>[] = [];

  /** @param ignoresOrder Whether arrays are equal in any order. */
  constructor(readonly ignoresOrder = false) {}

  of(value: unknown, depth = 0): Fingerprint {
    if (isMatcher(value) || isHandle(value)) return LOOSE;
    if (!isObject(value)) return is(value, -0) ? 0 : this.ofAtom(value);
    if (depth === DEEPEST) return 0;
    const known = (this.known[depth] ??= new NativeMap());
    let fingerprint = known.get(value);
    if (fingerprint === undefined) known.set(value, (fingerprint = this.ofObject(value, depth + 1)));
    return fingerprint;
  }

  private ofAtom(value: unknown): Fingerprint {
    let fingerprint = this.atoms.get(value);
    if (fingerprint === undefined) this.atoms.set(value, (fingerprint = (this.atoms.size + 1) << 1));
    return fingerprint;
  }

  private ofObject(value: Fields, depth: number): Fingerprint {
    const tag = typeTagOf(value);
    return mix(this.ofAtom(tag), this.ofContent(value, tag, depth));
  }

  private ofContent(value: Fields, tag: string, depth: number): Fingerprint {
    if (this.ignoresOrder && isList(value)) return this.ofItems(value, depth);
    switch (tag) {
      case "Boolean":
      case "Number":
      case "String":
      case "Date":
        return this.ofAtom(value.valueOf());
      case "RegExp":
        return this.ofAtom(value.source);
      case "URL":
        // Jest 29 does not look at the address.
        return this.ofAtom(value.href) | LOOSE;
      case "Error":
        // An error from outside the sandbox is compared by its fields, whatever its message.
        return this.ofAtom(value.message) | (value instanceof SandboxError && !(iterator in value) ? 0 : LOOSE);
      case "Set":
      case "Map":
        return iterator in value ? this.ofMembers(value as unknown as Set<unknown>, depth) : LOOSE;
      default:
        return (
          this.ofFields(value, depth) |
          (isList(value) || !hasOwnRules(value) || NativeArrayBuffer.isView(value) ? 0 : LOOSE)
        );
    }
  }

  private ofItems(items: readonly unknown[], depth: number): Fingerprint {
    let sum = 0;
    for (const item of items) sum = add(sum, mix(this.of(item, depth), 0));
    return sum;
  }

  /** An undefined field counts as a missing one. */
  private ofFields(value: Fields, depth: number): Fingerprint {
    const symbols = getOwnPropertySymbols(value).filter((key) => objectPrototype.propertyIsEnumerable.call(value, key));
    let sum = 0;
    for (const key of symbols.length > 0 ? [...keys(value), ...symbols] : keys(value)) {
      const field = value[key];
      if (field !== undefined) sum = add(sum, mix(this.ofAtom(key), this.of(field, depth)));
    }
    return sum;
  }

  /** Jest only checks that one side's members are among the other's, so a repeat can stand for anything. */
  private ofMembers(collection: Set<unknown>, depth: number): Fingerprint {
    const seen = new NativeMap<Fingerprint, true>();
    let sum = 0;
    for (const [key, value] of collection.entries()) {
      const member = mix(this.of(key, depth), this.of(value, depth));
      sum = add(sum, seen.has(member) ? member | LOOSE : member);
      seen.set(member, true);
    }
    return sum;
  }
}
