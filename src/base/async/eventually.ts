// Much of the library must stay synchronous when the user's code is, and wait when it is not.
// These helpers let one piece of code do both.
import { getPrototypeOf, hasOwn } from "../objects/built-ins";

/** A result that is a promise only if the user's code made it one. */
export type Eventually<Value> = Value | PromiseLike<Value>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === "function";
}

/** Passes `value` on at once, or when it resolves. */
export function andThen<Value, Next>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Next>,
): Eventually<Next> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** A `try`/`catch` around `work` that also catches the rejection of a promise it returns. */
export function settle<Value, Next>(
  work: () => Eventually<Value>,
  onValue: (value: Value) => Eventually<Next>,
  onError: (error: unknown) => Eventually<Next>,
): Eventually<Next> {
  let value: Eventually<Value>;
  try {
    value = work();
  } catch (error) {
    return onError(error);
  }
  return isThenable(value) ? Promise.resolve(value).then(onValue, onError) : onValue(value);
}

/** Maps `items` one after the other, and stays synchronous for as long as `step` does. */
export function inTurn<Item, Result>(
  items: readonly Item[],
  step: (item: Item, index: number) => Eventually<Result>,
): Eventually<Result[]> {
  const results: Result[] = [];
  const continueFrom = (start: number): Eventually<Result[]> => {
    for (let index = start; index < items.length; index++) {
      const result = step(items[index] as Item, index);
      if (isThenable(result)) return andThen(result, (resolved) => continueFrom(results.push(resolved)));
      results.push(result);
    }
    return results;
  };
  return continueFrom(0);
}

/**
 * Whether calling `then` only listens. It does on a promise of any class, such as Bluebird's or zone.js's.
 * On any other thenable it may start work: a query builder runs its query on each call. Some builders
 * extend `Promise`, and are known by having a `then` of their own on top of the inherited one.
 */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  if (!isThenable(value) || typeof (value.constructor as Partial<PromiseConstructor>)?.resolve !== "function")
    return false;
  let definitions = 0;
  for (let level: unknown = value; (level = getPrototypeOf(level));) {
    if (hasOwn(level, "then")) definitions++;
  }
  return definitions === 1;
}

/** Drops a promise that nobody will await, without an unhandled rejection. Anything else is left untouched. */
export function ignoreRejection(value: unknown): void {
  if (isPromise(value)) value.then(undefined, () => undefined);
}
