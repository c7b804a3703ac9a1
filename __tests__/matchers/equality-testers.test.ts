import { defineMatcher, matchers } from "jest-behaves";
import { change } from "jest-behaves/matchers";

// Testers last for the whole file, so these tests have one of their own.

class Money {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  equals(other: Money) {
    return this.#cents === other.#cents;
  }
}

expect.addEqualityTesters([
  (a, b) => (typeof a === "string" && typeof b === "string" ? a.toLowerCase() === b.toLowerCase() : undefined),
  (a, b) => (a instanceof Money && b instanceof Money ? a.equals(b) : undefined),
]);

it("reach toContainExactly, where they join values and split them", () => {
  expect(["a", { name: "B" }]).toContainExactly([{ name: "b" }, "A"]);
  expect([{ name: "B", n: 1 }]).toContainExactly([{ name: "b", n: expect.any(Number) }]);
  expect([new Money(1), new Money(2)]).toContainExactly([new Money(2), new Money(1)]);
  expect([new Money(1)]).not.toContainExactly([new Money(2)]);
});

it("reach context.equals and matchers.equal, also when nested", () => {
  const read = defineMatcher("toRead", (text: string) => ({ match: (received, { equals }) => equals(received, text) }));
  expect("a").to(read("A").and(matchers.equal("A")));
  expect(["a", "a"]).toEqual([read("A"), matchers.equal("A")]);
});

it("let change see that a value with private fields was replaced", () => {
  let price = new Money(1);
  expect(() => (price = new Money(2))).to(change(() => price).from(new Money(1)));
  expect(() => (price = new Money(2))).not.to(change(() => price));
});
