// The asymmetric matchers of `expect`, such as `expect.objectContaining`. Every host's have the same shape.
import { getOwnPropertyDescriptor, isArray, keys } from "../../base/objects/built-ins";
import { isObject, typeTagOf } from "../../base/objects/type-checks";

const ASYMMETRIC = Symbol.for("jest.asymmetricMatcher");
const { getOwnPropertySymbols } = Object;

/** One of Jest's matchers that compare their argument with parts of the value. */
export type Container =
  | { readonly kind: "ObjectContaining"; readonly sample: Record<PropertyKey, unknown> }
  | { readonly kind: "ArrayContaining"; readonly sample: readonly unknown[] }
  | { readonly kind: "ArrayOf"; readonly sample: unknown };

/** Nothing for any other value, and for the `expect.not` forms, which have other names. */
export function containerOf(value: unknown): Container | undefined {
  if (!isObject(value) || value.$$typeof !== ASYMMETRIC || value.inverse !== false) return undefined;
  const { sample } = value;
  const kind = (value as { toString(): string }).toString();
  if (kind === "ObjectContaining") return isObject(sample) ? { kind, sample } : undefined;
  if (kind === "ArrayContaining") return isArray(sample) ? { kind, sample } : undefined;
  return kind === "ArrayOf" ? { kind, sample } : undefined;
}

/** Whether this is one of Jest's `expect.not` matchers. */
export function isInverse(value: unknown): boolean {
  return isObject(value) && fieldOf(value, "$$typeof") === ASYMMETRIC && fieldOf(value, "inverse") === true;
}

/**
 * The wanted values at any depth of `root`, also inside Jest's matchers, but not inside each other.
 * It runs no getter, so the user's code cannot tell.
 *
 * @param most Ends the search at this many objects, and leaves out longer lists.
 */
export function findNested(root: unknown, isWanted: (value: unknown) => unknown, most = Infinity): Set<unknown> {
  const [found, parents] = [new Set<unknown>(), new Set<object>()];
  const visit = (value: unknown): void => {
    if (isWanted(value)) found.add(value);
    else if (isObject(value) && parents.size < most && !(isArray(value) && value.length > most)) parents.add(value);
  };
  visit(root);
  for (const parent of parents) {
    const kind = typeTagOf(parent);
    if (parent instanceof Map || parent instanceof Set) {
      for (const [key, member] of parent.entries()) [key, member].forEach(visit);
    } else if (kind === "Object" || kind === "Array" || kind === "Error") {
      for (const key of [...keys(parent), ...getOwnPropertySymbols(parent)]) visit(fieldOf(parent, key));
    }
  }
  return found;
}

function fieldOf(parent: object, key: PropertyKey): unknown {
  return getOwnPropertyDescriptor(parent, key)?.value;
}
