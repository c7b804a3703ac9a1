import { sharedExamples, type SharedGroup } from "../src";
import { jestGlobals } from "./support/jest";
import { describeKind, ArgumentChecks } from "./support/arguments";

interface Store {
  get(key: never): unknown;
  set(key: never, value: never): unknown;
  has(key: never): boolean | PromiseLike<boolean>;
  delete(key: never): unknown;
  clear(): unknown;
}

type Entry = readonly [key: unknown, value: unknown];
type Arguments = [make: () => Store | PromiseLike<Store>, entries?: readonly Entry[] | undefined];

/** One key starts with another, one is inherited by every object, and one value is falsy. */
const DEFAULT_ENTRIES: Entry[] = [
  ["key", "first"],
  ["key2", ""],
  ["constructor", "third"],
];

const checks = new ArgumentChecks("aKeyValueStore", '() => new Map(), [["a", 1], ["b", 2]]');

/**
 * The laws of `get`, `set`, `has`, `delete` and `clear`, sync or async. Pass a function that makes an empty store
 * with room for all the entries, and if you like, your own `[key, value]` entries.
 *
 * @remarks
 * A missing key may read as `undefined` or `null`. What `set`, `delete` and `clear` return is not checked.
 *
 * By default the entries are three pairs of strings: one key starts with another, one key is `constructor`, and one
 * value is empty. Each law is one test:
 *
 * - It starts with none of the keys.
 * - It holds each key that is set, and no other.
 * - It gains no key by being read.
 * - It loses no key by being read.
 * - It replaces the value of a key that is set again.
 * - It forgets a deleted key, and no other.
 * - It forgets a deleted key that was set twice.
 * - It ignores the deletion of a key that it lacks.
 * - It takes a key again after deleting it.
 * - It forgets every key when cleared.
 * - It can be cleared when empty.
 * - It takes keys again after being cleared.
 *
 * No law will be added to this group, since it could fail code that passes today. A group of your own with
 * the same name takes the name, and this handle still means ours.
 *
 * @throws If the first argument is no function, or a third argument is not `customize(...)`.
 * @throws If your entries are not pairs, repeat a key, or have fewer than two different values.
 * @example
 * ```ts
 * import { aKeyValueStore } from "jest-behaves/shared";
 *
 * itBehavesLike(aKeyValueStore, () => new Map());
 * ```
 */
export const aKeyValueStore: SharedGroup<"a key-value store", Arguments> = sharedExamples("a key-value store", laws);

function laws(...[make, given = DEFAULT_ENTRIES, ...extra]: Arguments): void {
  checks.requireFunction("a function that makes an empty store", make);
  requireEntries(given);
  checks.requireNoMore(extra);
  const { it, expect } = jestGlobals();
  const entries = given as readonly (readonly [never, never])[];
  const replacements = entries.map(([key], index): Entry => [key, entries.at(index - 1)?.[1]]);

  function law(title: string, check: (store: Store) => Promise<void>): void {
    it(title, async () => {
      await check(requireStore(await make()));
    });
  }

  /** Asks about every key. A store may answer `null` or `undefined` for one that it lacks. */
  async function expectToHold(store: Store, held: readonly Entry[]): Promise<void> {
    const values = new Map(held);
    for (const [key] of entries) {
      const [has, got] = [await store.has(key), await store.get(key)];
      const answers = { key, has, get: values.has(key) ? got : (got ?? undefined) };
      expect(answers).toEqual({ key, has: values.has(key), get: values.get(key) });
    }
  }

  async function fill(store: Store, pairs: readonly Entry[] = entries): Promise<void> {
    await setAll(store, pairs);
    await expectToHold(store, pairs);
  }

  law("starts with none of the keys", (store) => expectToHold(store, []));

  law("holds each key that is set, and no other", async (store) => {
    for (const [index, [key, value]] of entries.entries()) {
      await store.set(key, value);
      await expectToHold(store, entries.slice(0, index + 1));
    }
  });

  law("gains no key by being read", async (store) => {
    await expectToHold(store, []);
    await expectToHold(store, []);
  });

  law("loses no key by being read", async (store) => {
    await fill(store);
    await expectToHold(store, entries);
  });

  law("replaces the value of a key that is set again", async (store) => {
    await fill(store);
    await fill(store, replacements);
  });

  law("forgets a deleted key, and no other", async (store) => {
    await fill(store);
    for (const [index, [key]] of entries.entries()) {
      await store.delete(key);
      await expectToHold(store, entries.slice(index + 1));
    }
  });

  law("forgets a deleted key that was set twice", async (store) => {
    await setAll(store, [...entries, ...replacements]);
    await deleteAll(store, entries.toReversed());
    await expectToHold(store, []);
  });

  law("ignores the deletion of a key that it lacks", async (store) => {
    await setAll(store, entries.slice(1));
    await deleteAll(store, entries.slice(0, 1));
    await expectToHold(store, entries.slice(1));
  });

  law("takes a key again after deleting it", async (store) => {
    await setAll(store, entries);
    await deleteAll(store, entries);
    await fill(store, replacements);
  });

  law("forgets every key when cleared", async (store) => {
    await fill(store);
    await store.clear();
    await expectToHold(store, []);
  });

  law("can be cleared when empty", async (store) => {
    await store.clear();
    await expectToHold(store, []);
  });

  law("takes keys again after being cleared", async (store) => {
    await setAll(store, entries);
    await store.clear();
    await fill(store, replacements);
  });
}

async function setAll(store: Store, entries: readonly Entry[]): Promise<void> {
  for (const [key, value] of entries) await store.set(key as never, value as never);
}

async function deleteAll(store: Store, entries: readonly Entry[]): Promise<void> {
  for (const [key] of entries) await store.delete(key as never);
}

function requireEntries(entries: readonly Entry[]): void {
  checks.requireList("a list of at least 2 entries", entries, 2);
  for (const [index, entry] of entries.entries()) {
    if (!Array.isArray(entry) || entry.length !== 2)
      checks.fail(`[key, value] as entries[${index}]`, describeKind(entry));
  }
  if (new Map(entries).size < entries.length) checks.fail("entries with different keys", "one key twice");
  if (new Set(entries.map(([, value]) => value)).size < 2) {
    checks.fail("entries with at least 2 different values", "the same value in all");
  }
}

function requireStore(made: unknown): Store {
  const methods = made as Record<string, unknown> | null | undefined;
  const missing = ["get", "set", "has", "delete", "clear"].filter((name) => typeof methods?.[name] !== "function");
  if (missing.length === 0) return made as Store;
  throw new Error(
    `make() gave ${describeKind(made)} that lacks these methods of a key-value store: ${missing.join(", ")}.`,
  );
}
