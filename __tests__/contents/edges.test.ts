import vm from "node:vm";
import { contentsOf } from "jest-behaves";
import { fileWith } from "../support/files";

const kinds = (one: unknown, other: unknown) =>
  contentsOf(one)
    .differences(contentsOf(other))
    .map(({ kind }) => kind);

class Point {
  x = 1;
}

it("takes a literal of another realm for plain data, and no instance", () => {
  const isOpened = (value: { x: number }) => {
    const before = contentsOf(value, { plainOnly: true });
    value.x++;
    return !before.equals(contentsOf(value, { plainOnly: true }));
  };
  const foreign = (code: string) => vm.runInNewContext(code) as { x: number };
  const nameless = Object.assign(Object.create(Object.create(null) as object) as object, { x: 1 });
  const instances = [new Point(), new (class Object extends Point {})()];
  expect([foreign("({ x: 1 })"), nameless, ...instances].map(isOpened)).toEqual([true, true, false, false]);
});

it("keeps the length of a list that ends in holes", () => {
  expect((contentsOf(new Array(3)).value as unknown[]).length).toBe(3);
  expect(kinds(new Array(3), new Array(2))).toEqual(["value"]);
});

it("leaves the fields of a collection with toJSON to that", () => {
  const cache = Object.assign(new Map([[1, 2]]), { hits: 1, toJSON: () => "a cache" });
  expect(cache).toMatchGoldenFile(fileWith("g.txt", '"a cache"\n'));
});

it("sees a getter that gives fresh data each time, past a serializer that throws", () => {
  class Basket {
    #items = ["tea"];
    get items() {
      return this.#items.map((name) => ({ name, size: 1 }));
    }
    add() {
      this.#items.push("jam");
    }
  }
  expect.addSnapshotSerializer({
    test: (value) => value instanceof Basket && (JSON.parse("") as boolean),
    serialize: () => "the same",
  });
  const basket = new Basket();
  const before = contentsOf(basket);
  basket.add();
  expect(before.equals(contentsOf(basket))).toBe(false);
});

it("pairs the members of a set that differ only in their class", () => {
  expect(kinds(new Set([new Point()]), new Set([{ x: 1 }]))).toEqual(["class"]);
});

it("sees an iterator with fields by those, and takes one without for unseen", () => {
  class Counter {
    constructor(public at: number) {}
    next() {
      return { value: this.at++, done: false };
    }
    [Symbol.iterator]() {
      return this;
    }
  }
  expect(kinds(new Counter(1), new Counter(1))).toEqual([]);
  expect(kinds(new Counter(1), new Counter(2))).toEqual(["value"]);
  expect(kinds([1].values(), [2].values())).toEqual(["unseen"]);
});

it("shows a bare collection through the user's serializer", () => {
  class Page {
    #number: number;
    constructor(number: number) {
      this.#number = number;
    }
    *[Symbol.iterator]() {}
    toString() {
      return `page ${this.#number}`;
    }
  }
  expect.addSnapshotSerializer({ test: (value) => value instanceof Page, serialize: String });
  expect(kinds(new Page(1), new Page(2))).toEqual(["value"]);
});

it("copies a value with its own toJSON so that a printer shows both its fields and what that gave", () => {
  const { value } = contentsOf({ cents: 150, toJSON: () => "1.50" });
  expect(value).toEqual({ cents: 150, "[[shown]]": "1.50" });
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
