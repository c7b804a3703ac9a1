import { defineMatcher, matchers, not, type Matcher } from "jest-behaves";
import { all, containExactly, followSpec, matchGoldenFile } from "jest-behaves/matchers";
import { toIncludeAllMembers } from "jest-extended";

expect.extend({ toIncludeAllMembers });
const others = matchers as unknown as Record<"includeAllMembers", (items: unknown[]) => Matcher<false>>;

const byAssert = defineMatcher.value("pass", (make: () => Matcher<false>) => ({
  assert: (value) => expect(value).to(make()),
}));
const byCheck = defineMatcher.value("pass", (make: () => Matcher<false>) => ({
  match: (value, { check }) => check([value], [make()]),
}));
const byLateAssert = defineMatcher.value("pass", (make: () => Matcher<false>) => ({
  assert: async (value) => expect([await value]).toEqual([make()]),
}));
const beSealed = defineMatcher.value("beSealed", () => ({
  match: () => false,
  cannotBeNegated: () => "it says nothing.",
}));

describe.each<[string, unknown, () => Matcher<false>]>([
  ["toFollowSpec", Math.abs, () => followSpec([{ input: [1], output: 2 }])],
  ["toMatchGoldenFile", "a", () => matchGoldenFile("never-read.txt")],
  [
    "toMatchSnapshot",
    "a",
    () => (matchers as unknown as Record<"matchSnapshot", () => Matcher<false>>).matchSnapshot(),
  ],
  ["beSealed", "a", beSealed],
])("%s", (name, value, make) => {
  const message = `${name} cannot be negated: `;

  it.each(
    Object.entries({
      ".not.to": () => expect(value).not.to(make()),
      ".not.toEqual": () => expect({ value }).not.toEqual({ value: make() }),
      "an equality that never reaches it": () => expect({ value, n: 1 }).not.toEqual({ value: make(), n: 2 }),
      "a compound that never reaches it": () => expect(value).not.to(matchers.beNull().and(make())),
      "a mock that was never called": () => expect(jest.fn()).not.toHaveBeenCalledWith(make()),
      "expect.not": () => expect({ value }).toEqual(expect.not.objectContaining({ value: make() })),
      "one of Jest's matchers": () => expect([value]).not.to(expect.arrayContaining([make()])),
      "matchers.*": () => expect([value]).to(not(matchers.equal([make()]))),
      "another package's matcher as a value": () => expect([value]).not.to(others.includeAllMembers([make()])),
      all: () => expect([value]).not.to(all(make())),
      containExactly: () => expect([value]).not.to(containExactly([make()])),
      assert: () => expect(value).not.to(byAssert(make)),
      check: () => expect(value).not.to(byCheck(make)),
    }),
  )("refuses a negation through %s", (_, assertion) => {
    expect(assertion).toThrow(message);
  });

  it("refuses one through an async assert", async () => {
    await expect(expect(value).not.to(byLateAssert(make))).rejects.toThrow(message);
  });
});

it("lets a spec miss on the way to a match", () => {
  const doubles = followSpec([{ input: [2], output: 4 }]);
  const functions = [Math.abs, (n: number) => n * 2];
  expect(functions).toContainEqual(doubles);
  expect(functions).toContainExactly([doubles, Math.abs]);
  expect(Math.abs).to(doubles.or(expect.any(Function)));
});

it("refuses a `!` before a check, and lets a check miss on the way to a match", () => {
  const doubles = followSpec([{ input: [2], output: 4 }]);
  const haveNone = defineMatcher.value("haveNone", () => ({
    match: (list: unknown[], { check }) => !list.some((item) => check(item, doubles)),
  }));
  const haveOne = defineMatcher.value("haveOne", (wanted: unknown) => ({
    match: (list: unknown[], { check }) => list.some((item) => check(item, wanted)),
  }));
  expect(() => expect([Math.abs]).to(haveNone())).toThrow(
    "toFollowSpec cannot be negated: it failed in a `check` of haveNone, which passed all the same.",
  );
  expect([Math.abs, (n: number) => n * 2]).to(haveOne(doubles));
  expect([Math.abs, null]).to(haveOne(doubles.or(matchers.beNull())));
});

it("does not take the code under test for a part of the negation", () => {
  expect(() => expect(Math.abs).toFollowSpec([{ input: [-1], output: 1 }])).not.to(matchers.throw());
});
