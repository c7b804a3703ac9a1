import { given, sharedExamples } from "jest-behaves";

export interface Storage {
  get(key: string): string | undefined;
  set(key: string, value: string): unknown;
  delete(key: string): unknown;
}

/** What a library would publish for the authors of its storage adapters. */
export const aStorage = sharedExamples("a storage", () => {
  const storage = given.required<Storage>("storage");
  const capacity = given.default("capacity", () => 100);

  it("knows no key at first", () => {
    expect(storage().get("colour")).toBeUndefined();
  });

  it("gives back the last value of a key", () => {
    storage().set("colour", "red");
    storage().set("colour", "blue");
    expect(storage().get("colour")).toBe("blue");
  });

  it("forgets a deleted key", () => {
    storage().set("colour", "red");
    storage().delete("colour");
    expect(storage().get("colour")).toBeUndefined();
  });

  it("holds as many keys as its capacity", () => {
    const keys = Array.from({ length: capacity() }, (_, index) => `key ${index}`);
    for (const key of keys) storage().set(key, key);
    expect(keys.map((key) => storage().get(key))).toEqual(keys);
  });
});
