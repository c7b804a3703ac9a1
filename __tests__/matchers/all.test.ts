import { matchers } from "jest-behaves";
import { all, change, satisfy } from "jest-behaves/matchers";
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

it("refuses what is no collection", () => {
  expect(() => expect(2).to(all(beEven))).toThrow("received value must be an array or another iterable");
});
