import { defineMatcher, type MatchContext } from "jest-behaves";
import { satisfy } from "jest-behaves/matchers";
import { reasonFrom } from "../reason";

const fit = (match: (received: unknown, context: MatchContext) => boolean) =>
  defineMatcher.value("fit", () => ({ match }))();

/** The places that the failure blames. In each `match`, comparing 1 with 1 holds, and 1 with 2 does not. */
const blamedBy = (match: Parameters<typeof fit>[0]) =>
  reasonFrom(() => expect(0).to(fit(match))).match(/\b[a-c](?=:)/g) ?? [];

it.each<[string, Parameters<typeof fit>[0], string[]]>([
  ["two negations", (_, { check }) => !check(1, 2, "a") && !check(1, 1, "b"), []],
  ["a negation and a check", (_, { check }) => !check(1, 2, "a") && check(1, 2, "b"), ["b"]],
  ["a negation and a mismatch", (_, { check, mismatch }) => !check(1, 2, "a") && mismatch("b: no"), ["b"]],
  ["a condition", (_, { check }) => (check(1, 2, "a") ? false : check(1, 2, "b")), ["b"]],
  ["a negated alternative", (_, { check }) => !(check(1, 2, "a") || check(1, 2, "b")) && check(1, 2, "c"), ["c"]],
])("does not blame a check that had to be false, in %s", (_, match, places) => {
  expect(blamedBy(match)).toEqual(places);
});

it.each<[string, Parameters<typeof fit>[0], string[]]>([
  ["a list", (_, { check }) => [check(1, 2, "a"), check(1, 1, "b")].every(Boolean), ["a"]],
  ["a list with a negation", (_, { check }) => ![check(1, 2, "a"), check(1, 1, "b")].includes(false), ["a"]],
  ["alternatives", (_, { check }) => !!(check(1, 2, "a") || check(1, 2, "b")), ["a", "b"]],
  ["a guard", (_, { check, mismatch }) => (!check(1, 2, "a") ? mismatch("b: no") : true), ["a", "b"]],
])("blames each check that had to hold, in %s", (_, match, places) => {
  expect(blamedBy(match)).toEqual(places);
});

it("runs no nested matcher again, nor a `match` that negates nothing", () => {
  const [predicate, inMatch] = [jest.fn(() => false), jest.fn()];
  const never = satisfy(predicate);
  blamedBy((_, { check, equals }) => !equals(0, never) && !check(1, never) && check(1, 2));
  blamedBy((_, { check }) => (inMatch(), [check(1, 2), check(1, 1)].every(Boolean)));
  expect(predicate.mock.calls).toEqual([[0], [1]]);
  expect(inMatch).toHaveBeenCalledTimes(1);
});

it("calls no received function again", () => {
  const received = jest.fn();
  const callOnce = fit((call, { check }) => !check((call as () => unknown)(), 2) && check(1, 2));
  reasonFrom(() => expect(received).to(callOnce));
  expect(received).toHaveBeenCalledTimes(1);
});
