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
 * Passes if every item passes `matcher`, and so also for an empty collection. A failure lists the failing
 * indexes, and gives the reasons for the first ten.
 *
 * @remarks
 * It takes an array, a typed array or any other iterable. Any other value, a string too, fails with or without
 * `.not`. It is async if `matcher` is.
 *
 * @throws If it is given anything but one matcher, such as a maker that was not called.
 * @example
 * ```ts
 * import { matchers } from "jest-behaves";
 * import { all } from "jest-behaves/matchers";
 *
 * expect([2, 4]).to(all(matchers.beGreaterThan(1)));
 * expect(new Set(["a", 1])).not.to(all(expect.any(String)));
 * ```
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
