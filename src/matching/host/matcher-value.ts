import { misuse, wrongArgument } from "../../base/errors/misuse";
import { compound, negation } from "../compose/compound";
import { ruleFor } from "../compose/data";
import { noteUnnegatable } from "../compose/negating";
import { RULE } from "../compose/rule";
import type { MatcherCall } from "../define/matcher-call";
import type { Rule } from "../types/core";
import type { IsAsync, Matcher, MatcherLike } from "../types/matcher";
import { comparisonAround, joinEqualities } from "./equalities";

const ASYMMETRIC = Symbol.for("jest.asymmetricMatcher");

/** A rule in the shape of an asymmetric matcher, which is what an equality knows how to call. */
class MatcherValue {
  readonly $$typeof = ASYMMETRIC;
  readonly [RULE]: () => Rule;

  constructor(rule: Rule) {
    this[RULE] = () => rule;
  }

  and(...others: unknown[]): Matcher {
    return matcherFor(compound("and", this[RULE](), ruleOf(".and", ...others)));
  }

  or(...others: unknown[]): Matcher {
    return matcherFor(compound("or", this[RULE](), ruleOf(".or", ...others)));
  }

  describe(): string {
    return this[RULE]().describe();
  }

  asymmetricMatch(received: unknown): boolean {
    return comparisonAround(received).verdictOf(this[RULE](), received).pass;
  }

  toString(): string {
    return "Matcher";
  }

  toAsymmetricMatcher(): string {
    return this.describe();
  }
}

/** The matcher value for `rule`, with the chain methods of its definition. */
export function matcherFor(rule: Rule, negated = false): Matcher {
  joinEqualities();
  const value = new MatcherValue(negated ? negation(rule) : rule) as unknown as Matcher;
  if (!("freshHooks" in rule)) return value;
  const call = rule as MatcherCall;
  const hooks = call.preview((each) => each.freshHooks());
  if (hooks?.cannotBeNegated) noteUnnegatable();
  for (const method of Object.keys(hooks?.chain ?? {})) {
    Object.assign(value, { [method]: (...args: unknown[]) => matcherFor(call.chained({ method, args }), negated) });
  }
  return value;
}

/** The rule of the one matcher among a call's arguments. */
export function ruleOf(owner: string, ...args: unknown[]): Rule {
  if (args.length > 1) throw misuse(`${owner} takes one matcher, but got ${args.length}. Join them with .and or .or.`);
  const [matcher] = args;
  const rule = ruleFor(matcher);
  if (rule) return rule;
  const advice =
    typeof matcher === "function"
      ? "Call it to get the matcher, or wrap a predicate in satisfy(...)."
      : "To compare with a value, use matchers.equal(value).";
  throw wrongArgument(owner, "a matcher", matcher, advice);
}

/**
 * The opposite of a matcher, as a value. It passes exactly where `.not.to(matcher)` would.
 *
 * @remarks
 * A value of the wrong kind fails both a matcher and its opposite.
 *
 * @throws If it gets anything but one matcher. When it is used: if the matcher is or holds a spec, a golden file or
 *   a snapshot.
 * @example
 * ```ts
 * import { matchers, not } from "jest-behaves";
 *
 * expect({ id: "7" }).toEqual({ id: not(expect.any(Number)) });
 * expect(3).to(matchers.beGreaterThan(0).and(not(matchers.be(2))));
 * ```
 */
export function not<Inner extends MatcherLike>(...args: [matcher: Inner]): Matcher<IsAsync<Inner>> {
  return matcherFor(negation(ruleOf("not", ...args))) as Matcher<IsAsync<Inner>>;
}
