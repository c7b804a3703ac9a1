// Jest gives each test file a global object of its own, but may load a module many times in it: after
// `jest.resetModules()`, or from a second copy of the package. So state lives on that object, not in modules.
import type { SlotName, SymbolName } from "./slots";

/** The release, without its patch number. Copies of one release share their state, so a patch must not reshape it. */
export const RELEASE = "0.3";

/** What to pass to `Symbol.for`, for a symbol that all copies of this release share, and no other release. */
export function sharedKey(name: SymbolName): string {
  return `jest-behaves@${RELEASE} ${name}`;
}

const STATE = Symbol.for(sharedKey("state"));

/** One named part of the library's state. It is created on first use, and lasts for one test file. */
export function sharedState<Part>(name: SlotName, create: () => Part): Part {
  const holder = globalThis as { [STATE]?: Map<string, unknown> };
  return getOrCreate((holder[STATE] ??= new Map<string, unknown>()), name, create) as Part;
}

type MapLike<Key, Value> = Pick<Map<Key, Value>, "has" | "get"> & { set(key: Key, value: Value): unknown };

/** The value stored under `key`, made on first use. */
export function getOrCreate<Key, Value>(map: MapLike<Key, Value>, key: Key, create: () => Value): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as Value;
}
