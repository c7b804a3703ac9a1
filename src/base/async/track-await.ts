import { ignoreRejection } from "./eventually";

/** `await` never calls `then` on a real promise, so this is only an heir of `Promise.prototype`. */
export function trackAwait<Value>(promise: Promise<Value>, callsToIgnore: number, onAwait: () => void): Promise<Value> {
  ignoreRejection(promise);
  const then: Promise<Value>["then"] = (onValue, onError) => {
    const next = promise.then(onValue, onError);
    if (callsToIgnore > 0 && !(onValue && onError)) return trackAwait(next, callsToIgnore - 1, onAwait);
    onAwait();
    return next;
  };
  return Object.create(Promise.prototype, { then: { value: then } }) as Promise<Value>;
}
