import { defineMatcher, type IsAsync, type Matcher, type MatcherLike, type Verdict } from "../src/engine";
import { itemsOf, NOT_A_COLLECTION } from "./support/items";
import {
  andThen,
  bullet,
  clip,
  count,
  inTurn,
  isCollection,
  listSome,
  print,
  printNumber,
  requireMatcher,
} from "./support/kit";

const SHOWN = { indexes: 50, reasons: 10 };

/**
 * Passes for an array, or another iterable, whose every item passes `matcher`; so also for an
 * empty one. A failure lists each failing index.
 *
 * @example
 * expect([2, 4]).to(all(matchers.beGreaterThan(1)));
 */
export const all = defineMatcher.value("all", (...args: [matcher: MatcherLike]) => {
  const describeInner = requireMatcher("all", args);
  const description = (): string => `all ${describeInner()}`;
  let items: readonly unknown[] = [];
  let verdicts: Verdict[] = [];
  return {
    validate: (received) => !isCollection(received) && NOT_A_COLLECTION,
    match(collection: Iterable<unknown>, { judge, refuse, negated }) {
      items = itemsOf(collection);
      return andThen(
        inTurn(items, (item) => judge(item, args[0])),
        (all) => {
          verdicts = all;
          if (all.some(({ refused }) => refused)) return refuse(() => explain(description(), all, negated));
          return all.every(({ pass }) => pass);
        },
      );
    },
    description,
    failureMessage: () => explain(description(), verdicts, false),
    failureMessageWhenNegated: () => `Expected ${print(items)} not to ${description()}`,
  };
}) as <Inner extends MatcherLike>(...args: [matcher: Inner]) => Matcher<IsAsync<Inner>>;

/** Under negation, only the items that the matcher could not judge are at fault. */
function explain(description: string, verdicts: Verdict[], negated: boolean): string {
  const failed = [...verdicts.entries()].filter(([, { pass, refused }]) => (negated ? refused : !pass));
  const indexes = listSome(failed, SHOWN.indexes, ([index]) => String(index)).replaceAll("\n", ", ");
  const heading =
    `Expected the ${count(verdicts.length, "item")} ${negated ? "not " : ""}to ${description}, ` +
    `but ${printNumber(failed.length)} failed, at index ${indexes}`;
  const reasons = listSome(failed, SHOWN.reasons, ([index, verdict]) => bullet(`[${index}] `, verdict.reason()));
  return `${heading}\n\n${clip(reasons)}`;
}
