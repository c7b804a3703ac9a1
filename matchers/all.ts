import {
  andThen,
  bracketed,
  bullet,
  clip,
  count,
  evaluate,
  expectation,
  failure,
  inTurn,
  isCollection,
  listSome,
  PASS,
  printNumber,
  refusal,
  ruleOf,
  toMatcher,
  type IsAsync,
  type Matcher,
  type MatcherLike,
  type Rule,
  type Verdict,
} from "../src/engine";
import { itemsOf, NOT_A_COLLECTION } from "./support/items";

const SHOWN = { indexes: 50, reasons: 10 };

/**
 * Passes for an array, or another iterable, whose every item passes `matcher`; so also for an
 * empty one. A failure lists each failing index.
 *
 * @example
 * expect([2, 4]).to(all(matchers.beGreaterThan(1)));
 */
export function all<Inner extends MatcherLike>(...args: [matcher: Inner]): Matcher<IsAsync<Inner>> {
  const inner = ruleOf("all", ...args);
  const rule: Rule = {
    describe: () => `all ${bracketed(inner)}`,
    judge(received, negated, context) {
      if (!isCollection(received)) return refusal(rule, received, NOT_A_COLLECTION);
      const items = itemsOf(received);
      return andThen(
        inTurn(items, (item) => evaluate(inner, item, false, context)),
        (verdicts) => {
          const refused = verdicts.some((verdict) => verdict.refused);
          if (!refused && verdicts.every(({ pass }) => pass) !== negated) return PASS;
          if (!refused && negated) return failure(() => expectation(items, true, rule.describe()));
          return { pass: false, refused, reason: () => explain(rule, verdicts, negated) };
        },
      );
    },
  };
  return toMatcher(rule);
}

/** Under negation only the refused items are at fault. */
function explain(rule: Rule, verdicts: Verdict[], negated: boolean): string {
  const failed = [...verdicts.entries()].filter(([, { pass, refused }]) => (negated ? refused : !pass));
  const indexes = listSome(failed, SHOWN.indexes, ([index]) => String(index)).replaceAll("\n", ", ");
  const heading =
    `Expected the ${count(verdicts.length, "item")} ${negated ? "not " : ""}to ${rule.describe()}, ` +
    `but ${printNumber(failed.length)} failed, at index ${indexes}`;
  const reasons = listSome(failed, SHOWN.reasons, ([index, verdict]) => bullet(`[${index}] `, verdict.reason()));
  return `${heading}\n\n${clip(reasons)}`;
}
