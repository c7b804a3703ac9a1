import { defineMatcher, matchers, not, type Matcher } from "jest-behaves";
import { toBeOdd, toThrowWithMessage } from "jest-extended";
import { messageFrom, rejectionFrom } from "../../support/messages";
import { reasonFrom } from "../reason";

expect.extend({
  toBeOdd,
  toThrowWithMessage,
  toArrive: async (value) => ({ pass: value === 1, message: () => "it is late" }),
  toAnswerBadly: () => true as never,
  isBlank: (value) => ({ pass: value === "", message: () => "it has text" }),
});
defineMatcher("toBeAbout", (centre: number) => ({ match: (n: number) => n === centre, description: () => "be close" }));

const untyped = matchers as unknown as Record<string, (...args: unknown[]) => Matcher<false>>;
const named = (name: string, ...args: unknown[]) => untyped[name]!(...args);

function fail(): never {
  throw new RangeError("too far");
}

const spy = jest.fn();
spy(1);

it.each<[Matcher<false>, unknown, unknown]>([
  [matchers.be(1), 1, "1"],
  [matchers.equal({ a: 1 }), { a: 1, b: undefined }, { a: 2 }],
  [matchers.strictEqual({ a: 1 }), { a: 1 }, { a: 1, b: undefined }],
  [matchers.beGreaterThan(3), 4, 3],
  [matchers.beCloseTo(0.3), 0.1 + 0.2, 0.4],
  [matchers.match(/^a/), "ab", "ba"],
  [matchers.matchObject({ a: [matchers.be(1)] }), { a: [1], b: 2 }, { a: [2] }],
  [matchers.haveProperty("a.b", 1), { a: { b: 1 } }, { a: {} }],
  [matchers.throw(RangeError), fail, () => 1],
  [matchers.haveBeenCalledWith(1), spy, jest.fn()],
  [named("beOdd"), 1, 2],
  [named("isBlank"), "", "a"],
  [named("beAbout", 1), 1, 2],
])("%p passes, fails, negates and nests", (matcher, matching, mismatching) => {
  expect(matching).to(matcher);
  expect(mismatching).not.to(matcher);
  expect([matching, mismatching]).toEqual([matcher, not(matcher)]);
  expect(() => expect(mismatching).to(matcher)).toThrow("expect(received).to(matcher)");
  expect(() => expect(matching).not.to(matcher)).toThrow("expect(received).not.to(matcher)");
});

it("keeps Jest's own message, plain and negated", () => {
  expect(reasonFrom(() => expect([1]).to(matchers.equal([2])))).toBe(messageFrom(() => expect([1]).toEqual([2])));
  expect(reasonFrom(() => expect(1).not.to(matchers.be(1)))).toBe(messageFrom(() => expect(1).not.toBe(1)));
});

it("cuts a long message to a screen", () => {
  const list = (from: number) => Array.from({ length: 500 }, (_, at) => from + at);
  expect(reasonFrom(() => expect(list(0)).to(matchers.equal(list(500)))).split("\n")).toHaveLength(51);
});

it("is described by its name in words, or by a DSL matcher's own description", () => {
  expect(matchers.haveBeenCalledWith(1, "a").describe()).toBe('have been called with 1, "a"');
  expect(named("beAbout", 1).describe()).toBe("be close");
});

it("awaits an async matcher of another package", async () => {
  await expect(1).to(named("arrive"));
  expect(await rejectionFrom(() => expect(2).to(named("arrive")))).toContain("it is late");
});

it("gives throw the error under .rejects", async () => {
  await expect(Promise.reject(new RangeError("too far"))).rejects.to(matchers.throw(RangeError));
  await expect(Promise.reject(new RangeError("too far"))).rejects.not.to(matchers.throw("near"));
});

it("counts Jest's Matcher errors as refusals", () => {
  expect(() => expect("4").not.to(matchers.beGreaterThan(5))).toThrow("received value must be a number or bigint");
  expect(() => expect(1).not.to(matchers.haveBeenCalled())).toThrow("must be a mock or spy function");
  expect(["4"]).not.toEqual([not(matchers.beGreaterThan(5))]);
});

it.each([
  [() => named("eqaul", 1), 'Jest knows no matcher "eqaul". Did you mean "equal"?'],
  [() => named("toEqual", 1), 'Jest knows no matcher "toEqual". Did you mean "equal"?'],
  [() => named("matchInlineSnapshot"), "toMatchInlineSnapshot writes into the line that calls it"],
  [() => expect(1).not.to(named("answerBadly")), "The matcher toAnswerBadly returned true. It must return { pass"],
])("refuses misuse (%#)", (misuse, message) => {
  expect(misuse).toThrow(message);
});

describe("with a handle as an argument", () => {
  const size = given("size", () => 2);
  const isSize = matchers.equal(size);

  it("reads it in the test, and shows its name", () => {
    expect(2).to(isSize);
    expect(messageFrom(() => expect(2).not.to(isSize))).toContain("Expected: not 2");
    expect(isSize.describe()).toBe("equal size");
  });
});

it("does not take an error that was never thrown for a throw", () => {
  expect(() => expect(new Error("returned")).to(matchers.throw())).toThrow("received value must be a function");
});

it("refuses another package's verdict that is no boolean", () => {
  expect.extend({ toBeVague: () => ({ pass: "no" as never, message: () => "" }) });
  const beVague = (matchers as unknown as Record<"beVague", () => Matcher<false>>).beVague();
  expect(() => expect(1).to(beVague)).toThrow("It must return { pass, message }, with a boolean as pass.");
});

it("gives another package's matcher the rejection as it is", async () => {
  const refused = () => Promise.reject(new TypeError("no"));
  const throwNo = named("throwWithMessage", TypeError, "no");
  await expect(refused()).rejects.to(throwNo);
  expect(await rejectionFrom(() => expect(refused()).rejects.not.to(throwNo))).toContain("Expected not to throw");
});

it("judges one call, however many parts look at what it throws", () => {
  const failOnce = () => jest.fn().mockImplementationOnce(fail);
  const once = matchers.haveBeenCalledTimes(1);
  expect(failOnce()).to(matchers.throw(RangeError).and(named("throwWithMessage", RangeError, "too far").and(once)));
  expect(() => expect(failOnce()).to(matchers.throw(RangeError).and(not(matchers.throw("far"))))).toThrow(
    "Expected substring: not",
  );
});
