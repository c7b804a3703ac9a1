import { defineMatcher, type IsPromise, type Matcher, type MatcherLike } from "../../src/engine";
import { andThen, isHandle, requireFunction, wrongArgument } from "../support/kit";
import { Claims } from "./claims";
import { Observation } from "./observation";

/** What {@link change} returns. Each method gives a new matcher with one more claim, and may be called once. */
export interface ChangeMatcher<Value, Async extends boolean> extends Matcher<Async> {
  /** Claims that the value changed, and that before the call it equalled or matched this. */
  from(before: Value | MatcherLike): ChangeMatcher<Value, Async>;
  /** Claims that the value changed, and that after the call it equals or matches this. */
  to(after: Value | MatcherLike): ChangeMatcher<Value, Async>;
  /**
   * Claims the later value minus the earlier one, or a matcher for that. The two must both be numbers, bigints or
   * dates. For dates it is in milliseconds. Binary rounding is allowed for.
   */
  by(amount: number | bigint | MatcherLike): ChangeMatcher<Value, Async>;
  /** Claims that the later value minus the earlier one is at least this. */
  byAtLeast(amount: number | bigint): ChangeMatcher<Value, Async>;
  /** Claims that the later value minus the earlier one is at most this. */
  byAtMost(amount: number | bigint): ChangeMatcher<Value, Async>;
}

const makeChange = defineMatcher.value("change", (read: () => unknown, name: string) => {
  const claims = new Claims();
  const observation = new Observation(read, claims);
  const description = (): string => `change ${name}${claims.describe()}`;
  return {
    chain: claims.chain(),
    validate: (received) => typeof received !== "function" && "received value must be a function that makes the change",
    beforeCall: (context) => observation.start(context),
    match: (_, context) =>
      andThen(context.call(), (outcome) => {
        if (outcome.threw && !outcome.isJudged) throw outcome.error;
        return andThen(outcome.threw ? undefined : outcome.result, () => observation.finish(context));
      }),
    description,
    failureMessage: () => `Expected the function to ${description()}, but it ${observation.explain()}`,
    failureMessageWhenNegated: () => `Expected the function not to ${description()}, but it ${observation.explain()}`,
  };
});

/**
 * Passes for a function whose call changes a value. It reads the value, calls the function, and reads again.
 *
 * @remarks
 * A change made in place counts, as far as the value shows it through its fields, items, public getters or
 * `toJSON`. `contentsOf` lists what is seen. Where the value is too large to show, a failure lists the places
 * that changed.
 *
 * The function runs once, even under `.and`. What it throws goes on up, unless a `matchers.throw…` part of the
 * same compound judges it. If either function returns a promise, await the assertion.
 *
 * A received value that is no function fails with or without `.not`. So does `.by` on values that cannot be
 * subtracted.
 *
 * Where it passes because nothing changed, it warns if nothing could have: if `read` gives a lazy value or a
 * signal without calling it, or is itself a lazy value that is no object.
 *
 * @param read - Gives the value. It may be a lazy value.
 * @param label - What messages and titles call the value, such as `"the stock"`. By default it is `the value`,
 * or in messages the name of a lazy value.
 * @throws If `read` is no function, if a chain method is called twice, or if an amount is no number.
 * @throws If the value shows nothing, such as a `WeakMap` or an instance with only private state.
 * @example
 * ```ts
 * import { change } from "jest-behaves/matchers";
 *
 * const [cart, shelf] = [["tea"], ["jam", "bun"]];
 * const buy = () => cart.push(...shelf.splice(0, 1));
 *
 * expect(buy).to(change(() => cart.length).by(1));
 * expect(buy).to(change(() => shelf, "the shelf").from(["bun"]).to([]));
 * expect(() => cart.includes("tea")).not.to(change(() => cart));
 * ```
 */
export function change<Result>(read: () => Result, label?: string): ChangeMatcher<Awaited<Result>, IsPromise<Result>>;
export function change(read: () => unknown, label?: string): unknown {
  requireFunction("change", "a function that reads the value", read, "Write change(() => value).");
  if (label !== undefined && (typeof label !== "string" || label.trim() === "")) {
    throw wrongArgument("change", 'words such as "the stock" as its label', label);
  }
  return makeChange(read, label ?? (isHandle(read) ? read.name : "the value"));
}
