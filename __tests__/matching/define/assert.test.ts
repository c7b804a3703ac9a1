import assert from "node:assert";
import { aggregateFailures, defineMatcher, matchers, not, step } from "jest-behaves";
import { messageFrom, rejectionFrom } from "../../support/messages";
import { reasonFrom } from "../reason";

const tick = () => new Promise((resolve) => setTimeout(resolve));
const pass = defineMatcher("toPass", (check: (value: never) => unknown) => ({
  assert: (value: never) => check(value),
  description: () => "pass the check",
}));

describe("an assert hook", () => {
  const beSmall = pass((n: number) => expect(n).toBeLessThan(3));

  it("fails with the inner expectation's own text", () => {
    expect(reasonFrom(() => expect(5).to(beSmall))).toBe(messageFrom(() => expect(5).toBeLessThan(3)));
    expect(reasonFrom(() => expect(1).not.to(beSmall))).toBe("Expected 1 not to pass the check");
  });

  it.each<[string, () => unknown]>([
    ["Jest", () => expect(1).toBe(2)],
    ["node:assert", () => assert.equal(1, 2)],
    ["another matcher of the DSL", () => expect(5).to(beSmall)],
    ["a step", () => step("compare", () => expect(1).toBe(2))],
    ["aggregateFailures", () => aggregateFailures((expect) => expect(1).toBe(2))],
    ["a promise that rejects under .resolves", () => expect(Promise.reject(new Error("no"))).resolves.toBe(1)],
  ])("takes a failure from %s for a mismatch", async (_, check) => {
    await expect(0).not.to(pass(check));
  });

  it("lets other errors through, also under .not", async () => {
    const crash = () => JSON.parse("{");
    expect(() => expect(0).not.to(pass(crash))).toThrow("JSON");
    expect(() => expect(0).not.to(pass(() => aggregateFailures(crash)))).toThrow("JSON");
    expect(await rejectionFrom(() => expect(0).not.to(pass(() => tick().then(crash))))).toContain("JSON");
  });

  it.each([
    ["directly", beSmall],
    ["through another matcher", pass((n) => expect(n).to(beSmall))],
    ["through a step", pass((n) => step("compare", () => expect(n).toBeLessThan(3)))],
    ["through aggregateFailures", pass((n) => aggregateFailures((expect) => expect(n).toBeLessThan(3)))],
  ])("takes a Matcher error, met %s, for a refusal", (_, matcher) => {
    expect(() => expect("a").not.to(matcher)).toThrow("received value must be a number or bigint");
    expect(["a"]).not.toEqual([not(matcher)]);
    expect("a").to(matcher.or(matchers.be("a")));
  });

  it("does not take a value that only reads like a Matcher error for one", () => {
    expect("a\nMatcher error: b").not.to(pass((text) => expect(text).toBe("a\nc")));
  });
});

describe("an async matcher", () => {
  const beStored = defineMatcher("toBeStored", () => ({ match: (id: number) => tick().then(() => id === 1) }));

  it("passes and fails through its promise", async () => {
    await expect(1).to(beStored());
    await expect(Promise.resolve(2)).resolves.not.to(beStored());
    expect(await rejectionFrom(() => expect(2).to(beStored()))).toContain("Expected 2 to be stored");
    expect(await rejectionFrom(() => expect(1).not.to(beStored()))).toContain("Expected 1 not to be stored");
  });

  it("is an error inside an equality, negated or not", () => {
    const message =
      "is async, so it cannot be nested in an equality, which is synchronous. " +
      "Check that value on its own: await expect(value).to(matcher).";
    expect(messageFrom(() => expect([1]).not.toEqual([beStored()]))).toBe(`The matcher "be stored" ${message}`);
    expect(() => expect([2]).toEqual([not(beStored())])).toThrow(message);
  });
});

it("refuses a generator, as a hook and in aggregateFailures", () => {
  function* body() {
    yield expect(1).toBe(2);
  }
  const beGenerated = defineMatcher("toBeGenerated", () => ({ assert: body }));
  expect(() => expect(1).to(beGenerated())).toThrow("The `assert` hook of toBeGenerated is a generator");
  expect(() => aggregateFailures(body)).toThrow("The function of aggregateFailures is a generator");
});

it("refuses an async matcher that is nested through expect itself", () => {
  defineMatcher("toBeLate", () => ({ match: async () => true }));
  const nested = (expect as unknown as Record<"toBeLate", () => unknown>).toBeLate();
  expect(() => expect([1]).not.toEqual([nested])).toThrow("is async, so it cannot be nested");
});
