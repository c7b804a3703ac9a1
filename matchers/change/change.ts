import { defineMatcher, type IsPromise, type Matcher, type MatcherLike } from "../../src/engine";
import { andThen, isHandle, requireFunction, wrongArgument } from "../support/kit";
import { Claims } from "./claims";
import { Observation } from "./observation";

/** What `change` returns. Each method gives a new matcher with one more claim. */
export interface ChangeMatcher<Value, Async extends boolean> extends Matcher<Async> {
  from(before: Value | MatcherLike): ChangeMatcher<Value, Async>;
  to(after: Value | MatcherLike): ChangeMatcher<Value, Async>;
  /** The later value minus the earlier one; for dates, in milliseconds. */
  by(amount: number | bigint | MatcherLike): ChangeMatcher<Value, Async>;
  byAtLeast(amount: number | bigint): ChangeMatcher<Value, Async>;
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
 * Passes for a function whose call changes what `read` returns, in place or not. The function runs
 * once, even under `.and`. The matcher is async if either function returns a promise.
 *
 * @param label What messages and titles call the value, such as "the stock".
 * @example
 * const items: string[] = [];
 * expect(() => items.push("tea")).to(change(() => items.length).by(1));
 */
export function change<Result>(read: () => Result, label?: string): ChangeMatcher<Awaited<Result>, IsPromise<Result>>;
export function change(read: () => unknown, label?: string): unknown {
  requireFunction("change", "a function that reads the value", read, "Write change(() => value).");
  if (label !== undefined && (typeof label !== "string" || label.trim() === "")) {
    throw wrongArgument("change", 'words such as "the stock" as its label', label);
  }
  return makeChange(read, label ?? (isHandle(read) ? read.name : "the value"));
}
