import { defineMatcher } from "jest-behaves";

describe("async matchers in a check", () => {
  const become = defineMatcher.value("become", (expected: unknown) => ({
    match: (value, { checkAsync }) => checkAsync(value, expected),
  }));
  const soon = defineMatcher.value("soon", (judge: (value: unknown) => boolean) => ({
    match: async (value) => judge(value),
  }));

  it("are judged where only a repeat reaches them", async () => {
    const isTwo = (value: unknown) => value === 2;
    const wanted = { a: expect.not.arrayContaining([soon(isTwo)]), b: soon(isTwo) };
    await expect({ b: 2, a: [1] }).to(become(wanted));
    await expect({ b: 1, a: [1] }).not.to(become(wanted));
  });

  it("run once each, however many verdicts there are to keep", async () => {
    const numbers = Array.from({ length: 100_001 }, (_, n) => n);
    let calls = 0;
    const counted = soon(() => ++calls <= numbers.length);
    await expect(numbers).to(become(numbers.map(() => counted)));
    expect(calls).toBe(numbers.length);
  });
});
