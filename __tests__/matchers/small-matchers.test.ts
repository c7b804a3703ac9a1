import { matchers } from "jest-behaves";
import { all, beWithin, change, satisfy } from "jest-behaves/matchers";
import { reasonFrom } from "../matching/reason";
import { messageFrom, rejectionFrom } from "../support/messages";

const isEven = (n: number) => n % 2 === 0;
const beEven = satisfy(isEven, "be even");

describe("all", () => {
  it("takes any iterable, an empty one too, and Jest's matchers", () => {
    expect(new Set([2, 4])).to(all(beEven));
    expect([]).to(all(beEven));
    expect([[1], [2]]).to(all(all(expect.any(Number))));
  });

  it("sees holes, and an iterator that an earlier part has read", () => {
    expect(new Array(1)).not.to(all(expect.anything()));
    expect([1].values()).not.to(all(expect.any(Number)).and(all(beEven)));
  });

  it("runs each item of a list of functions once", () => {
    let total = 0;
    expect([() => total++, () => total++]).to(all(change(() => total).by(1)));
    expect(total).toBe(2);
  });

  it("lists each failing index with its reason", () => {
    expect(reasonFrom(() => expect([2, 3, 4, 5]).to(all(beEven)))).toBe(
      "Expected the 4 items to all be even, but 2 failed, at index 1, 3\n\n" +
        "[1] Expected 3 to be even\n[3] Expected 5 to be even",
    );
    expect(reasonFrom(() => expect([2]).not.to(all(beEven.or(beEven))))).toBe(
      "Expected [2] not to all (be even or be even)",
    );
  });

  it("counts the failures that do not fit on a screen", () => {
    const reason = reasonFrom(() => expect(new Array(2000).fill(1)).to(all(beEven)));
    expect(reason).toMatch(/2,000 failed, .* 49, … and 1,950 more\n[^]*\[9\] .*\n… and 1,990 more$/);
  });

  it("fails on a refused item even under .not", () => {
    expect(reasonFrom(() => expect([0, "a"]).not.to(all(matchers.beGreaterThan(1))))).toMatch(
      /but 1 failed, at index 1\n[^]*Matcher error: received value must be a number/,
    );
  });

  it("is async if its matcher is", async () => {
    const eventuallyEven = all(satisfy(async (n: number) => isEven(n)));
    await expect([2, 4]).to(eventuallyEven);
    expect(await rejectionFrom(() => expect([2, 3]).to(eventuallyEven))).toContain("1 failed, at index 1");
  });

  it("needs a matcher", () => {
    expect(messageFrom(() => all(2 as never))).toBe(
      "all needs a matcher, but got 2. To compare with a value, use matchers.equal(value).",
    );
  });
});

describe("satisfy", () => {
  it("is described by the given words, or else by the function's name", () => {
    expect(reasonFrom(() => expect(1).to(beEven))).toBe("Expected 1 to be even");
    expect(reasonFrom(() => expect(2).not.to(satisfy(isEven)))).toBe("Expected 2 not to satisfy isEven");
    expect(satisfy(() => true).describe()).toBe("satisfy the given function");
  });

  it("is async if the function is", async () => {
    const never = satisfy(async () => false, "arrive");
    await expect(1).not.to(never);
    expect(await rejectionFrom(() => expect(1).to(never))).toContain("Expected 1 to arrive");
  });

  it("refuses a result that is no boolean, also under .not", async () => {
    const message = "The function given to satisfy returned undefined. Return true or false.";
    expect(messageFrom(() => expect(1).not.to(satisfy(() => undefined as unknown as boolean)))).toBe(message);
    expect(await rejectionFrom(() => expect(1).not.to(satisfy(async () => undefined as never)))).toBe(message);
  });

  it("refuses wrong arguments", () => {
    expect(() => satisfy(true as never)).toThrow("satisfy needs a function that returns true or false, but got true.");
    expect(() => satisfy(isEven, "")).toThrow('satisfy needs words such as "be odd" as its description, but got "".');
  });
});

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

it("refuses what only converts to a number, and what is no collection", () => {
  expect(() => expect("5").to(beWithin(1).of(new Date(5)))).toThrow("received value must be a date");
  expect(() => expect(2).to(all(beEven))).toThrow("received value must be an array or another iterable");
  expect(Infinity).to(beWithin(0).of(Infinity));
});
