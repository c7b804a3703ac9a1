import { defineMatcher } from "../../src/engine";
import { itemsOf, NOT_A_COLLECTION } from "../support/items";
import { isCollection, misuse, print, requireOptions, typeTagOf, wrongArgument } from "../support/kit";
import { Pairing } from "./pairing";
import { report } from "./report";

/** The options of {@link containExactly}. */
export interface ContainExactlyOptions {
  /**
   * Ignores the order of the arrays inside the items too. Those inside a matcher follow that matcher's rules.
   *
   * @defaultValue `false`
   */
  deep?: boolean | undefined;
}

type Arguments = [items: Iterable<unknown> & object, options?: ContainExactlyOptions];

const NAME = "toContainExactly";

/**
 * Passes for a collection that has these items and no others, in any order. Repeats count. A failure lists
 * what is missing and what is extra.
 *
 * @remarks
 * Both sides may be an array, a typed array or any other iterable, but not a string. A received value of another
 * kind fails with or without `.not`.
 *
 * Items are compared as by `toEqual`, so they may be matchers or hold them. Every way to pair them is considered.
 *
 * An extra item that has at least half of a missing one's plain values is shown as a near miss, with the paths
 * at which the two differ.
 *
 * The time is linear for plain values. It is also linear for items that have a plain part, such as an id, beside
 * their matchers or in an `expect.objectContaining`. It can be quadratic for items that are nothing but matchers,
 * and on a failure once you have added equality testers.
 *
 * @throws If the items are not in one list, or an option is unknown.
 * @example
 * ```ts
 * import { containExactly } from "jest-behaves/matchers";
 *
 * expect([1, 2]).toContainExactly([expect.any(Number), 1]);
 * expect(new Set([{ tags: ["a", "b"] }])).toContainExactly([{ tags: containExactly(["b", "a"]) }]);
 * expect([{ tags: ["a", "b"] }]).toContainExactly([{ tags: ["b", "a"] }], { deep: true });
 * ```
 */
export const toContainExactly = defineMatcher.default(NAME, (...args: Arguments) => {
  const { expected, deep } = readArguments(args);
  let message = (): string => "";
  return {
    validate: (received): string | false => !isCollection(received) && NOT_A_COLLECTION,
    match(collection: Iterable<unknown>, context): boolean {
      const pairing = new Pairing(context.equals, deep);
      const leftovers = pairing.leftovers(itemsOf(collection), expected);
      message = () => report(expected.length, leftovers, pairing, context);
      return leftovers.missing.length === 0 && leftovers.extra.length === 0;
    },
    description: (): string => `contain exactly ${print(expected)}${deep ? ", in any order at every depth" : ""}`,
    failureMessage: (): string => message(),
  };
});

function readArguments(args: Arguments): { expected: readonly unknown[]; deep: boolean } {
  const [items, options = {}] = args;
  const advice = "Put the items in one array.";
  if (!isCollection(items)) throw wrongArgument(NAME, "an array or another iterable", items, advice);
  if (args.length > 2 || typeTagOf(options) !== "Object") {
    throw misuse(`${NAME} takes the items and then its options, but got ${print(args[args.length - 1])}. ${advice}`);
  }
  requireOptions(NAME, options, ["deep"]);
  const { deep = false } = options;
  if (typeof deep !== "boolean") throw wrongArgument(NAME, "true or false as `deep`", deep);
  return { expected: itemsOf(items), deep };
}
