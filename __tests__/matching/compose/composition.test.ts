import fc from "fast-check";
import { defineMatcher, matchers, not, type Matcher } from "jest-behaves";
import { all } from "jest-behaves/matchers";
import { satisfy } from "jest-behaves/matchers";
import { rejectionFrom } from "../../support/messages";
import { reasonFrom } from "../reason";

const beEven = satisfy((n: number) => n % 2 === 0, "be even");
const beBig = satisfy((n: number) => n > 9, "be big");
const beOne = satisfy((n: number) => n === 1, "be one");

it("follows logic for any expression, plain, negated and nested", () => {
  interface Expression {
    matcher: Matcher<false>;
    holds: boolean;
  }
  const { expression } = fc.letrec<{ expression: Expression }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.boolean().map((holds) => ({ matcher: matchers.be(holds), holds })),
      tie("expression").map(({ matcher, holds }) => ({ matcher: not(matcher), holds: !holds })),
      fc.tuple(tie("expression"), tie("expression"), fc.boolean()).map(([a, b, isAnd]) => ({
        matcher: isAnd ? a.matcher.and(b.matcher) : a.matcher.or(b.matcher),
        holds: isAnd ? a.holds && b.holds : a.holds || b.holds,
      })),
    ),
  }));
  const property = fc.property(expression, ({ matcher, holds }) => {
    expect(true).to(holds ? matcher : not(matcher));
    expect(() => expect(true).not.to(holds ? matcher : not(matcher))).toThrow();
    expect(matcher.asymmetricMatch(true)).toBe(holds);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

it("short-circuits", () => {
  const later = jest.fn(() => true);
  expect(2).to(beEven.or(satisfy(later)));
  expect(1).not.to(beEven.and(satisfy(later)));
  expect(later).not.toHaveBeenCalled();
});

it.each([
  [beEven.and(beBig).and(beOne), "be even and be big and be one"],
  [beEven.or(beBig).and(beOne), "(be even or be big) and be one"],
  [beEven.or(beBig.and(beOne)), "be even or (be big and be one)"],
  [not(beEven.or(beBig)), "not (be even or be big)"],
  [not(beEven).or(expect.any(String)), "not be even or match Any<String>"],
])("brackets mixed groups: %p", (matcher, description) => {
  expect(matcher.describe()).toBe(description);
});

it("gives each failed part's own message", () => {
  expect(reasonFrom(() => expect(3).to(beEven.or(beBig)))).toBe(
    "Expected 3 to be even or be big\n\n• Expected 3 to be even\n\n• Expected 3 to be big",
  );
  expect(reasonFrom(() => expect(2).to(beEven.and(beBig)))).toBe(
    "Expected 2 to be even and be big\n\n• Expected 2 to be big",
  );
  expect(reasonFrom(() => expect(2).not.to(beBig.or(beEven)))).toBe(
    "Expected 2 not to (be big or be even)\n\n• Expected 2 not to be even",
  );
});

it("negates a part by its own matchWhenNegated", () => {
  const beUndecided = defineMatcher("toBeUndecided", () => ({ match: () => false, matchWhenNegated: () => false }))();
  expect(() => expect(2).not.to(beUndecided.or(beBig))).toThrow("Expected 2 not to be undecided");
  expect(() => expect(2).to(not(not(beUndecided)))).toThrow("Expected 2 to be undecided");
});

describe("a refused value", () => {
  const overThree = matchers.beGreaterThan(3);

  it("is ignored beside an alternative that passes", () => {
    expect(null).to(overThree.or(matchers.beNull()));
    expect(null).to(matchers.beNull().or(overThree));
    expect(reasonFrom(() => expect(null).not.to(overThree.or(matchers.beNull())))).not.toContain("Matcher error");
  });

  it.each([overThree.or(beOne), overThree.and(beOne), not(overThree).and(beOne)])(
    "fails %p with or without .not",
    (matcher) => {
      expect(() => expect("a").to(matcher)).toThrow("Matcher error");
      expect(() => expect("a").not.to(matcher)).toThrow("Matcher error");
    },
  );
});

it("runs async parts in turn, and still short-circuits", async () => {
  const order: string[] = [];
  const part = (name: string, verdict: boolean) =>
    satisfy(async () => (await new Promise((resolve) => setTimeout(resolve)), order.push(name), verdict), name);
  await expect(2).to(
    part("a", false)
      .or(beEven.and(part("b", true)))
      .or(part("c", true)),
  );
  expect(order).toEqual(["a", "b"]);
  expect(await rejectionFrom(() => expect(3).to(part("arrive", false).or(beEven)))).toMatch(
    /• Expected 3 to arrive\n\n• Expected 3 to be even$/,
  );
});

it("takes Jest's asymmetric matchers wherever it takes ours", () => {
  expect(2).to(expect.any(Number));
  expect(2).to(not(expect.any(String)).and(expect.anything()));
  expect({ n: 2 }).toEqual(expect.objectContaining({ n: beEven }));
  expect(reasonFrom(() => expect(2).to(expect.any(String)))).toBe("Expected 2 to match Any<String>");
  expect(reasonFrom(() => expect(2).not.to(expect.any(Number)))).toBe("Expected 2 not to match Any<Number>");
});

it("refuses a part that is no matcher", () => {
  expect(() => beEven.and(2 as never)).toThrow(".and needs a matcher, but got 2.");
  expect(() => beEven.or(undefined as never)).toThrow(".or needs a matcher, but got undefined.");
  expect(() => not(true as never)).toThrow("not needs a matcher, but got true.");
});

it("refuses a second matcher, which nothing would check", () => {
  const [one, two] = [matchers.be(1), matchers.be(2)];
  const calls = { ".and": one.and, ".or": one.or, not, all };
  for (const [name, call] of Object.entries(calls)) {
    expect(() => Reflect.apply(call, one, [one, two])).toThrow(`${name} takes one matcher, but got 2.`);
  }
});

it("keeps a refusal through a compound, so that no outer negation passes", () => {
  const refusing = matchers.be(2).or(matchers.haveLength(1));
  expect(() => expect([1]).not.to(all(refusing))).toThrow("Matcher error");
});

it("does not ignore a crash beside an alternative that passes", () => {
  // eslint-disable-next-line jest-behaves/expect-expect -- it crashes on purpose
  const crash = defineMatcher("toCrash", () => ({ assert: () => JSON.parse("{") }));
  expect(() => expect(1).to(crash().or(matchers.be(1)))).toThrow(SyntaxError);
});
