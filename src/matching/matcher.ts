import { misuse, wrongArgument } from "../errors/misuse";
import { abandon, isThenable } from "../platform/eventually";
import { isObject } from "../platform/kinds";
import { standaloneContext } from "../runner/expect";
import { print } from "../text/print";
import { compound, negation } from "./compound";
import { equalityOf, evaluate, expectation, failure, PASS, type Rule } from "./rule";
import type { IsAsync, JestMatcher, Matcher, MatcherLike } from "./types";

const RULE = Symbol.for("jest-behaves.rule");

/** Jest's diffs copy values field by field, so the rule is a field and no `#private` one. */
class MatcherValue {
  readonly $$typeof = Symbol.for("jest.asymmetricMatcher");
  declare readonly [RULE]: Rule;

  constructor(rule: Rule) {
    Object.assign(this, { [RULE]: rule });
  }

  and(...others: unknown[]): Matcher {
    return toMatcher(compound("and", this[RULE], ruleOf(".and", ...others)));
  }

  or(...others: unknown[]): Matcher {
    return toMatcher(compound("or", this[RULE], ruleOf(".or", ...others)));
  }

  describe(): string {
    return this[RULE].describe();
  }

  asymmetricMatch(received: unknown): boolean {
    const verdict = evaluate(this[RULE], received, false, standaloneContext());
    if (!isThenable(verdict)) return verdict.pass;
    abandon(verdict);
    throw misuse(
      `The matcher "${this.describe()}" is async, so it cannot be nested in an equality, which is synchronous. ` +
        "Check that value on its own: await expect(value).to(matcher).",
    );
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
  return Object.assign(new MatcherValue(rule), chain) as unknown as Matcher & Chain;
}

/** One of our matcher values, or one of Jest's such as `expect.any(Number)`. */
export function isMatcher(value: unknown): value is JestMatcher {
  return typeof (value as Partial<JestMatcher> | null | undefined)?.asymmetricMatch === "function";
}

/** The rule of the one matcher among a call's arguments. */
export function ruleOf(owner: string, ...args: unknown[]): Rule {
  if (args.length > 1) throw misuse(`${owner} takes one matcher, but got ${args.length}. Join them with .and or .or.`);
  const [matcher] = args;
  if (isObject(matcher) && RULE in matcher) return matcher[RULE] as Rule;
  if (isMatcher(matcher)) return asymmetricRule(matcher);
  const advice =
    typeof matcher === "function"
      ? "Call it to get the matcher, or wrap a predicate in satisfy(...)."
      : "To compare with a value, use matchers.equal(value).";
  throw wrongArgument(owner, "a matcher", matcher, advice);
}

function asymmetricRule(matcher: JestMatcher): Rule {
  const describe = (): string => `match ${print(matcher)}`;
  return {
    describe,
    judge: (received, negated, context) =>
      equalityOf(context)(received, matcher) === negated
        ? failure(() => expectation(received, negated, describe()))
        : PASS,
  };
}

/** The opposite of a matcher, as a value: it passes exactly where `.not.to(matcher)` would. */
export function not<Inner extends MatcherLike>(...args: [matcher: Inner]): Matcher<IsAsync<Inner>> {
  return toMatcher(negation(ruleOf("not", ...args)));
}
