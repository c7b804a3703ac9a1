import { defineMatcher } from "../../src/engine";
import { itemsOf, NOT_A_COLLECTION } from "../support/items";
import { isCollection, misuse, print } from "../support/kit";
import { describeOrder, readOptions, type SortOptions } from "./options";
import { findDisorder, type Disorder } from "./order";

export type { SortOptions };

declare module "../../src/matching/expect-types" {
  interface DefaultMatchers {
    toBeCorrectlySorted: typeof beCorrectlySorted;
  }
}

const NEIGHBOURS_SHOWN = 2;

/**
 * Passes for an array, or another iterable, whose items are in order: ascending by `<` unless
 * the options say otherwise.
 *
 * @example
 * expect([{ age: 40 }, { age: 7 }]).toBeCorrectlySorted({ by: "age", descending: true });
 */
export const beCorrectlySorted = defineMatcher.default("toBeCorrectlySorted", (...args: [options?: SortOptions]) => {
  if (args.length > 1) {
    throw misuse(`toBeCorrectlySorted takes 1 argument, but got ${args.length}. Put the options in one object.`);
  }
  const [options = {}] = args;
  const columns = readOptions(options);
  let items: readonly unknown[] = [];
  let disorder: Disorder | undefined;
  const description = (): string => describeOrder(options);
  return {
    validate(received): string | undefined {
      if (!isCollection(received)) return NOT_A_COLLECTION;
      items = itemsOf(received);
      const found = findDisorder(items, columns, options.strict === true);
      if (typeof found === "string") return found;
      disorder = found;
      return undefined;
    },
    match: (): boolean => disorder === undefined,
    description,
    failureMessage(): string {
      const { index, isTie } = disorder as Disorder;
      const [before, after] = [index - 1, index].map((at) => `${print(items[at])} at index ${at}`);
      return `Expected the items to ${description()}, but ${before} ${isTie ? "ties with" : "comes before"} ${after}`;
    },
    diff(): { expected: unknown[]; actual: unknown[] } {
      const { index, isTie } = disorder as Disorder;
      const start = Math.max(0, index - 1 - NEIGHBOURS_SHOWN);
      const actual = items.slice(start, index + 1 + NEIGHBOURS_SHOWN);
      const pair = isTie ? [items[index - 1]] : [items[index], items[index - 1]];
      return { expected: actual.toSpliced(index - 1 - start, 2, ...pair), actual };
    },
  };
});
