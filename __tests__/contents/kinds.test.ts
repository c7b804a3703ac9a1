import vm from "node:vm";
import { contentsOf } from "jest-behaves";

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
