import { setTimeout as sleep } from "node:timers/promises";
import { given, sharedExamples, skip } from "jest-behaves";

export interface Store<Value> {
  get(key: string): Value | undefined;
  set(key: string, value: Value): unknown;
  delete(key: string): unknown;
  /** Stores a value for a limited time. A store may leave this out. */
  setFor?(key: string, value: Value, milliseconds: number): unknown;
}

/** The tests that every store must pass. `make` gives an empty store, and `sample` is a value that it can hold. */
export const aStore = sharedExamples("a store", <Value>(make: () => Store<Value>, sample: Value) => {
  const store = given("store", make);

  it("gives back a value", () => {
    store().set("tea", sample);
    expect(store().get("tea")).toEqual(sample);
  });

  it("forgets a deleted value", () => {
    store().set("tea", sample);
    store().delete("tea");
    expect(store().get("tea")).toBeUndefined();
  });

  it("lets a value expire", async () => {
    const expiring = store();
    if (!expiring.setFor) skip("the store has no clock");
    expiring.setFor("tea", sample, 1);
    expiring.setFor("rice", sample, 60_000);
    await sleep(20);
    expect([expiring.get("tea"), expiring.get("rice")]).toEqual([undefined, sample]);
  });

  describe("keys", () => {
    it("are case-sensitive", () => {
      store().set("tea", sample);
      expect(store().get("TEA")).toBeUndefined();
    });

    it("may be many", () => {
      const keys = Array.from({ length: 50 }, (_, index) => `key ${index}`);
      for (const key of keys) store().set(key, sample);
      expect(keys.filter((key) => store().get(key) === undefined)).toEqual([]);
    });
  });
});
