import { defineMatcher } from "../../src/engine";
import { itemsOf, NOT_A_COLLECTION } from "../support/items";
import { isCollection, misuse, print } from "../support/kit";
import { describeOrder, readOptions } from "./options";
import { findDisorder, readKeys, whyNoOrder, type Disorder, type KeyColumn } from "./order";
import { warnOfSlips } from "./slips";
import type { SortOptions } from "./types";

const NEIGHBOURS_SHOWN = 2;

/**
 * Passes if the items are in order: ascending by `<`, unless the options say otherwise. A failure names the
 * first pair that is out of order.
 *
 * @remarks
 * It takes an array, a typed array or any other iterable, but not a string.
 *
 * Without `compare`, the keys must all be of one type: numbers, bigints, strings, booleans or dates.
 * These fail with or without `.not`:
 *
 * - A value that is no collection.
 * - Keys of mixed types, `NaN` or an invalid date, unless `compare` is given.
 * - `null`, `undefined` or a missing key, unless `nulls` or `compare` is given.
 * - A key that no item has, whatever the options.
 *
 * It warns where any order would pass: if every key is `undefined`, if `by` is a comparator, or if `compare`
 * calls a pair a tie only one way round.
 *
 * In `expect(users).toBeCorrectlySorted(...)`, the functions in the options know the type of the items.
 * In the value `beCorrectlySorted(...)`, declare the types of their parameters.
 *
 * @throws If the options are no object, have an unknown key, or have an empty `by`. For the options `key` and
 * `coerce` of jest-sorted, the error says what to write instead.
 * @throws If `compare` returns anything but a number.
 * @example
 * ```ts
 * const people = [
 *   { name: { last: "King" }, age: 40 },
 *   { name: { last: "King" }, age: 7 },
 * ];
 *
 * expect([1, 2, 2]).toBeCorrectlySorted();
 * expect(people).toBeCorrectlySorted({ by: (person) => person.age, descending: true });
 * expect(people).toBeCorrectlySorted({ by: ["name.last", { key: "age", descending: true }], strict: true });
 * expect([1, 2, null]).toBeCorrectlySorted({ nulls: "last" });
 * expect(["a", "B"]).toBeCorrectlySorted({ compare: new Intl.Collator("en").compare });
 * ```
 */
export const toBeCorrectlySorted = defineMatcher.default("toBeCorrectlySorted", (...args: [options?: SortOptions]) => {
  if (args.length > 1) {
    throw misuse(`toBeCorrectlySorted takes 1 argument, but got ${args.length}. Put the options in one object.`);
  }
  const [options = {}] = args;
  const columns = readOptions(options);
  let items: readonly unknown[] = [];
  let keys: KeyColumn[] = [];
  let disorder: Disorder | undefined;
  const description = (): string => describeOrder(options);
  return {
    validate(received): string | undefined {
      if (!isCollection(received)) return NOT_A_COLLECTION;
      items = itemsOf(received);
      keys = columns.map((column) => readKeys(items, column));
      return keys.map(whyNoOrder).find(Boolean);
    },
    match(_: unknown, { negated, warn }): boolean {
      const ties: number[] = [];
      disorder = findDisorder(keys, options.strict === true, (index) => ties.push(index));
      if (!disorder && !negated) warnOfSlips(items, keys, ties, warn);
      return !disorder;
    },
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
