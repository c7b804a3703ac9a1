import { beWithin, satisfy } from "jest-behaves/matchers";
import { reasonFrom } from "../matching/reason";
import { messageFrom } from "../support/messages";

const isEven = (n: number) => n % 2 === 0;
const beEven = satisfy(isEven, "be even");

describe("beWithin", () => {
  it.each<[ReturnType<ReturnType<typeof beWithin>["of"]>, unknown[], unknown[]]>([
    [beWithin(0.5).of(28), [27.5, 28, 28.5], [27.49, 28.51, Infinity]],
    [beWithin(0.1).of(1), [0.9, 1.1], [1.1000001]],
    [beWithin(0.1).of(0.7), [0.6, 0.8], []],
    [beWithin(0).of(0.3), [0.3], [0.1 + 0.2]],
    [beWithin(1).of(2 ** 53), [2 ** 53 - 1], [2 ** 53 + 2]],
    [beWithin(1).of(Infinity), [Infinity], [-Infinity, Number.MAX_VALUE]],
    [beWithin(1).of(2n ** 70n), [2n ** 70n - 1n], [2n ** 70n + 2n]],
    [beWithin(1000).of(new Date(5000)), [new Date(4000), new Date(6000)], [new Date(6001)]],
    [beWithin(10).percentOf(-200), [-220, -180], [-221, -179, 200]],
    [beWithin(10).percentOf(0), [0], [1e-9]],
  ])("%p takes %p and not %p", (matcher, matching, mismatching) => {
    for (const value of matching) expect(value).to(matcher);
    for (const value of mismatching) expect(value).not.to(matcher);
  });

  it("says how far off a value is", () => {
    expect(reasonFrom(() => expect(89).to(beWithin(10).percentOf(100)))).toBe(
      "Expected 89 to be within 10% of 100, but it is 11 away",
    );
    expect(reasonFrom(() => expect(4).not.to(beWithin(1).of(5)))).toBe("Expected 4 not to be within 1 of 5");
  });

  it("refuses NaN, and a value of another kind than the expected one", () => {
    expect(() => expect(NaN).not.to(beWithin(1).of(5))).toThrow("Matcher error: received value must be a number");
    expect(() => expect(5).not.to(beWithin(1).of(new Date(5)))).toThrow("Matcher error: received value must be a date");
  });

  it("is an error without .of, wherever it is used", () => {
    const unfinished = beWithin(1) as never;
    const message = "beWithin(1) does not say of what. Finish it with .of(expected) or .percentOf(expected).";
    expect(() => expect(1).to(unfinished)).toThrow(message);
    expect(() => expect(1).not.to(unfinished)).toThrow(message);
    expect(() => expect([1]).not.toEqual([unfinished])).toThrow(message);
    expect(() => expect(2).to(beEven.or(unfinished))).toThrow(message);
  });

  it.each([
    [() => beWithin(-1), "beWithin needs a number that is zero or more, but got -1."],
    [() => beWithin(NaN), "beWithin needs a number that is zero or more, but got NaN."],
    [() => beWithin("1" as never), 'beWithin needs a number that is zero or more, but got "1".'],
    [() => beWithin(1).of(NaN), "beWithin(1).of needs a number, a bigint or a date, but got NaN."],
    [() => beWithin(1).percentOf(Infinity), "beWithin(1).percentOf needs a finite number, but got Infinity."],
  ])("refuses wrong arguments (%#)", (misuse, message) => {
    expect(messageFrom(misuse)).toBe(message);
  });
});

it("takes a percentage of the largest numbers without overflow", () => {
  expect(-1e308).not.to(beWithin(10).percentOf(1e308));
  expect(129).to(beWithin(29).percentOf(100));
});

it("refuses what only converts to a number, and takes infinity", () => {
  expect(() => expect("5").to(beWithin(1).of(new Date(5)))).toThrow("received value must be a date");
  expect(Infinity).to(beWithin(0).of(Infinity));
});
