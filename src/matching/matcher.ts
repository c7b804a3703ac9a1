import { misuse, wrongArgument } from "../base/errors/misuse";
import { compound, negation } from "./compound";
import { holdsNested, joinEqualities } from "./in-equalities";
import { ruleFor } from "./judge";
import { RULE, type Rule } from "./rule";
import type { IsAsync, Matcher, MatcherLike } from "./types";

export { isMatcher } from "./rule";

const ASYMMETRIC = Symbol.for("jest.asymmetricMatcher");

class MatcherValue {
  readonly $$typeof = ASYMMETRIC;
  readonly [RULE]: () => Rule;

  constructor(rule: Rule) {
    this[RULE] = () => rule;
  }

  and(...others: unknown[]): Matcher {
    return toMatcher(compound("and", this[RULE](), ruleOf(".and", ...others)));
  }

  or(...others: unknown[]): Matcher {
    return toMatcher(compound("or", this[RULE](), ruleOf(".or", ...others)));
  }

  describe(): string {
    return this[RULE]().describe();
  }

  asymmetricMatch(received: unknown): boolean {
    return holdsNested(this[RULE](), received);
  }

  toString(): string {
    return "Matcher";
  }

  toAsymmetricMatcher(): string {
    return this.describe();
  }
}

export function isMatcherMember(name: string): boolean {
  return name in MatcherValue.prototype || name === "then" || name === "$$typeof";
}

/** A matcher value for `rule`, with any chain methods. */
export function toMatcher<Chain extends object = object>(rule: Rule, chain?: Chain): Matcher & Chain {
  joinEqualities();
  return Object.assign(new MatcherValue(rule), chain) as unknown as Matcher & Chain;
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

/** The opposite of a matcher, as a value: it passes exactly where `.not.to(matcher)` would. */
export function not<Inner extends MatcherLike>(...args: [matcher: Inner]): Matcher<IsAsync<Inner>> {
  return toMatcher(negation(ruleOf("not", ...args)));
}
