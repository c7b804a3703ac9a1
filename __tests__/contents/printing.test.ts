import { fileWith } from "../support/files";

it("leaves the fields of a collection with toJSON to that", () => {
  const cache = Object.assign(new Map([[1, 2]]), { hits: 1, toJSON: () => "a cache" });
  expect(cache).toMatchGoldenFile(fileWith("g.txt", '"a cache"\n'));
});

it("prints the items of a map that has a tag of its own", () => {
  class Registry extends Map<string, number> {
    override get [Symbol.toStringTag]() {
      return "Registry";
    }
  }
  expect(new Registry([["a", 1]])).toMatchGoldenFile(
    fileWith("g.txt", 'Registry [\n  Array [\n    "a",\n    1,\n  ],\n]\n'),
  );
});

it("prints the items of a collection beside its fields, where it has private state", () => {
  class Bag {
    label = "b";
    #items = [1];
    [Symbol.iterator]() {
      return this.#items.values();
    }
  }
  expect(new Bag()).toMatchGoldenFile(fileWith("g.txt", 'Bag [\n  1,\n] {\n  "label": "b",\n}\n'));
});
