// An iterator gives its items once, so the second part of a compound would find it empty. The parts must
// still get the iterator itself, for `toBe` and `toBeInstanceOf`. So for a while its `next` is one that can go back.
import { settle, type Eventually } from "../../base/async/eventually";
import { isObject } from "../../base/objects/type-checks";

type Methods = Record<"next" | "return", ((...args: unknown[]) => unknown) | undefined>;

/**
 * Runs `work`, which calls `rewind` to put an iterator back to where it stood. Items are taken only as
 * they are asked for, so it may be endless. For any other value, `rewind` does nothing.
 */
export function withRewind<Result>(
  value: unknown,
  work: (rewind: () => void) => Eventually<Result>,
): Eventually<Result> {
  if (!isRewindable(value)) return work(() => undefined);
  const { next, return: close } = value;
  const before = Object.getOwnPropertyDescriptors(value);
  const taken: unknown[] = [];
  let [position, isClosed] = [0, false];
  const replacements: Methods = {
    next: (...args) => {
      // An iterator may give the same result object each time, changed in place.
      if (position === taken.length) taken.push(copyOfResult(next?.apply(value, args)));
      return taken[position++];
    },
    // A loop that ends early closes the iterator, which must wait until all parts have had their turn.
    return: (result) => ((isClosed = true), { done: true, value: result }),
  };
  for (const [name, method] of Object.entries(replacements)) {
    Object.defineProperty(value, name, { value: method, configurable: true, writable: true });
  }
  const restore = (): void => {
    for (const name of ["next", "return"] as const) {
      if (Object.hasOwn(before, name)) Object.defineProperty(value, name, before[name]);
      else Reflect.deleteProperty(value, name);
    }
    if (isClosed) close?.call(value);
  };
  return settle(
    () => work(() => (position = 0)),
    (result) => (restore(), result),
    (error) => {
      restore();
      throw error;
    },
  );
}

function isRewindable(value: unknown): value is Methods {
  if (!isObject(value) || !(Symbol.iterator in value || Symbol.asyncIterator in value)) return false;
  return typeof value.next === "function" && Object.isExtensible(value);
}

function copyOfResult(result: unknown): unknown {
  return isObject(result) && !("then" in result) ? { done: result.done, value: result.value } : result;
}
