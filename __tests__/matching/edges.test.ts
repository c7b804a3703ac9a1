import { defineMatcher, matchers } from "jest-behaves";
import { reasonFrom } from "./reason";

const resemble = defineMatcher.value("resemble", (expected: unknown) => ({
  match: (value, { check }) => check(value, expected),
}));
const differ = defineMatcher.value("differ", (expected: unknown) => ({
  match: () => false,
  diff: (actual) => ({ expected, actual }),
}));

it("shows no matcher that holds in the diff of two maps, and survives a map beside a record", () => {
  const expected = new Map<string, unknown>([
    ["held", matchers.be(1)],
    ["other", 2],
  ]);
  const changedIn = (actual: unknown) => reasonFrom(() => expect(actual).to(differ(expected))).match(/^[-+] {3}.*/gm);
  expect(
    changedIn(
      new Map([
        ["held", 1],
        ["other", 3],
      ]),
    ),
  ).toEqual(['-   "other" => 2,', '+   "other" => 3,']);
  expect(reasonFrom(() => expect({}).to(differ(expected)))).toContain("+ Object {}");
  expect(reasonFrom(() => expect(expected).to(differ({})))).toContain("- Object {}");
});

it("blames a container of Jest's only where it fails", () => {
  const wanted = { held: expect.arrayContaining([1]), missed: expect.arrayContaining([3]) };
  const reason = reasonFrom(() => expect({ held: [1], missed: [1] }).to(resemble(wanted)));
  expect(reason.match(/\b(held|missed): Expected/g)).toEqual(["missed: Expected"]);
});

it("finds the path in very deep data without running out of stack", () => {
  const nested = (leaf: number) => Array.from({ length: 150 }).reduce((inner) => [inner], leaf);
  expect(reasonFrom(() => expect(nested(1)).to(resemble(nested(2))))).toMatch(/Expected \[+.* to equal \[/);
});

it("refuses a chain that is no object", () => {
  const odd = defineMatcher.value("odd", () => ({ chain: 1 as never, match: () => true }));
  expect(() => expect(1).to(odd())).toThrow("The matcher odd needs an object of methods as its `chain`, but got 1.");
});

it.each([{ expected: 1 }, { actual: 1 }, {}])("refuses the diff %j, which lacks a side", (sides) => {
  const odd = defineMatcher.value("odd", () => ({ match: () => false, diff: () => sides as never }));
  expect(() => expect(1).to(odd())).toThrow("Return { expected, actual }.");
});

it("blames a field under a symbol, unless equality passes over it", () => {
  const [shown, hidden] = [Symbol("shown"), Symbol("hidden")];
  const holding = (n: number) => Object.defineProperty({ [shown]: n }, hidden, { value: n });
  const reason = reasonFrom(() => expect(holding(1)).to(resemble(holding(2))));
  expect(reason).toMatch(/Symbol\(shown\)\]: Expected 1 to equal 2$/);
  expect(reason).not.toContain("hidden");
});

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
