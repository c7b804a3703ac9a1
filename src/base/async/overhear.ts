// A thenable such as a query builder does its work on each call of `then`. To learn its result
// without making a call of our own, we listen in on the first call that the user makes.

type Callback = ((value: unknown) => unknown) | undefined | null;

export interface Listener {
  started(): void;
  resolved(value: unknown): void;
  rejected(): void;
}

/** Tells `listener` of the next call of `thenable.then`, unless the object is frozen. Returns the function that stops it. */
export function overhear(thenable: PromiseLike<unknown>, listener: Listener): () => void {
  const own = Object.getOwnPropertyDescriptor(thenable, "then");
  // A proxy keeps the members of the function, which may be a mock.
  const spy = new Proxy(Reflect.get(thenable, "then"), {
    apply(then, self: unknown, [onValue, onError, ...rest]: Callback[]): unknown {
      stop();
      listener.started();
      const passValue = (value: unknown): unknown => (listener.resolved(value), onValue ? onValue(value) : value);
      const passError = onError && ((error: unknown): unknown => (listener.rejected(), onError(error)));
      return Reflect.apply(then, self, [passValue, passError, ...rest]);
    },
  });
  const stop = (): void => {
    if (Object.getOwnPropertyDescriptor(thenable, "then")?.value !== spy) return;
    if (own) Reflect.defineProperty(thenable, "then", own);
    else Reflect.deleteProperty(thenable, "then");
  };
  const enumerable = own?.enumerable ?? false;
  Reflect.defineProperty(thenable, "then", { value: spy, enumerable, writable: true, configurable: true });
  return stop;
}
