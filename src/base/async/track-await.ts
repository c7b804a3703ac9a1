import { getPrototypeOf } from "../objects/built-ins";
import { ignoreRejection } from "./eventually";

/**
 * Wraps `promise`, and calls `onAwait` when someone waits for it. `await` skips the `then` of a real
 * promise, so the wrapper only inherits from `Promise.prototype`.
 *
 * @param callsToIgnore How many chained calls of `then` or `catch` are Jest's own, and so do not count.
 */
export function trackAwait<Value>(promise: Promise<Value>, callsToIgnore: number, onAwait: () => void): Promise<Value> {
  ignoreRejection(promise);
  const then: Promise<Value>["then"] = (onValue, onError) => {
    const next = promise.then(onValue, onError);
    if (callsToIgnore > 0 && !(onValue && onError)) return trackAwait(next, callsToIgnore - 1, onAwait);
    onAwait();
    return next;
  };
  return { __proto__: getPrototypeOf(promise) as object, then } as unknown as Promise<Value>;
}
