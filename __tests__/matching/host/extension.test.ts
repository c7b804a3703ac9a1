import { asExtension, defineMatcher, matchers, type MethodsOf } from "jest-behaves";
import { beWithin } from "jest-behaves/matchers";

const beAbove = defineMatcher.value("beAbove", (least: number) => ({
  match: (n: number) => n > least,
  description: () => `exceed ${least}`,
}));
const extension = asExtension({ beAbove, beNear: (n: number) => beWithin(1).of(n) });

declare global {
  namespace jest {
    interface Matchers<R> extends MethodsOf<typeof extension, R> {}
  }
}

it("names a method for each maker, and registers nothing", () => {
  const made = asExtension({ beHuge: beAbove, toBeVast: beAbove, top: beAbove });
  expect(Object.keys(made)).toEqual(["toBeHuge", "toBeVast", "toTop", "to"]);
  expect(expect(1)).not.toHaveProperty("toBeHuge");
});

it.each<[unknown, string]>([
  [[beAbove], "asExtension needs an object of matcher makers, but got [[Function"],
  [{}, "asExtension needs an object of matcher makers, but got {}. Write asExtension({ haveSent })."],
  [{ beAbove: beAbove(1) }, "needs a function that makes a matcher as its `beAbove`, but got exceed 1. Pass what"],
  [{ beAbove, toBeAbove: beAbove }, "asExtension got two makers for the method toBeAbove. Rename one of them."],
])("refuses wrong makers %#", (makers, message) => {
  expect(() => asExtension(makers as never)).toThrow(message);
});

describe("once it is registered", () => {
  expect.extend({ ...extension, ...asExtension({ beWrong: (() => 1) as never }) });
  const least = given("least", () => 2);

  it("takes any function that returns a matcher", () => {
    expect(5).toBeNear(6);
    expect(() => expect(5).toBeNear(7)).toThrow("to be within 1 of 7");
    expect(() => Reflect.get(expect(1), "toBeWrong")()).toThrow("The method toBeWrong needs a matcher, but got 1.");
  });

  it("is offered by `matchers`, with its description and with handles read", () => {
    expect(matchers.beAbove(2).describe()).toBe("exceed 2");
    expect(() => expect(1).to(matchers.beAbove(least))).toThrow("Expected 1 to exceed 2");
  });
});
