import {
  count,
  defineMatcher,
  diff,
  hasEqualityTesters,
  indent,
  isCollection,
  listSome,
  print,
  requireAtMost,
  wrongArgument,
} from "../../src/engine";
import { itemsOf, NOT_A_COLLECTION } from "../support/items";
import { withShortCut } from "../support/short-cut";
import { findCandidates } from "./candidates";
import { pairUp } from "./maximum-matching";

declare module "../../src/matching/expect-types" {
  interface DefaultMatchers {
    toContainExactly: typeof containExactly;
  }
}

const ITEMS_SHOWN = 10;

/**
 * Passes for an array, or another iterable, that has these items and no others, in any order.
 * Repeats count. Items are compared as by `toEqual`, so they may be matchers or hold them.
 *
 * @example
 * expect([1, 2]).toContainExactly([expect.any(Number), 1]);
 */
export const containExactly = defineMatcher.default(
  "toContainExactly",
  (...args: [items: Iterable<unknown> & object]) => {
    const expected = expectedItems(args);
    let missing: unknown[] = [];
    let extra: unknown[] = [];
    return {
      validate: (received): string | false => !isCollection(received) && NOT_A_COLLECTION,
      match(collection: Iterable<unknown>, { equals }): boolean {
        const received = itemsOf(collection);
        const isEqual = withShortCut(equals);
        const candidates = findCandidates(expected, received, !hasEqualityTesters());
        const unpaired = pairUp(candidates, received.length, (item, value) => isEqual(received[value], expected[item]));
        missing = unpaired.items.map((item) => expected[item]);
        extra = unpaired.values.map((value) => received[value]);
        return missing.length === 0 && extra.length === 0;
      },
      description: (): string => `contain exactly ${print(expected)}`,
      failureMessage: (): string =>
        [
          `Expected the collection to contain exactly the ${count(expected.length, "given item")}, in any order`,
          ...section("Missing", missing),
          ...section("Extra", extra),
          ...hiddenDifference(missing, extra),
        ].join("\n\n"),
    };
  },
);

function expectedItems(args: unknown[]): readonly unknown[] {
  const [items] = args;
  const advice = "Put the items in one array.";
  requireAtMost("toContainExactly", 1, args, advice);
  if (!isCollection(items)) throw wrongArgument("toContainExactly", "an array or another iterable", items, advice);
  return itemsOf(items);
}

function section(heading: string, items: unknown[]): string[] {
  return items.length === 0 ? [] : [`${heading}:\n${indent(listSome(items, ITEMS_SHOWN, print))}`];
}

/** Long items are cut, and may then look the same. */
function hiddenDifference(missing: unknown[], extra: unknown[]): string[] {
  const lookAlike = missing.length > 0 && extra.length > 0 && print(missing[0]) === print(extra[0]);
  return lookAlike ? [`The first of each differ:\n\n${diff(missing[0], extra[0])}`] : [];
}
