import { contentsOf } from "jest-behaves";

const kinds = (one: unknown, other: unknown) =>
  contentsOf(one)
    .differences(contentsOf(other))
    .map(({ kind }) => kind);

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
