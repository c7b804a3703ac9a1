const STATE = Symbol.for("jest-behaves");

/**
 * One named part of the library's state. It lives on the global object, so it lasts for one test
 * file however often the library is loaded there.
 */
export function sharedState<Part>(name: string, create: () => Part): Part {
  const holder = globalThis as { [STATE]?: Map<string, unknown> };
  return getOrCreate((holder[STATE] ??= new Map<string, unknown>()), name, create) as Part;
}

interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value stored under `key`, made on first use. */
export function getOrCreate<Key, Value>(store: Store<Key, Value>, key: Key, create: () => Value): Value {
  if (!store.has(key)) store.set(key, create());
  return store.get(key) as Value;
}
