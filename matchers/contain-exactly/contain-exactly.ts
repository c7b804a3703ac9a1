import { defineMatcher } from "../../src/engine";
import { itemsOf, NOT_A_COLLECTION } from "../support/items";
import { isCollection, misuse, print, requireOptions, typeTagOf, wrongArgument } from "../support/kit";
import { Pairing } from "./pairing";
import { report } from "./report";

declare module "../../src/matching/expect-types" {
  interface DefaultMatchers {
    toContainExactly: typeof containExactly;
  }
}

export interface ContainExactlyOptions {
  /** Ignores the order of the arrays inside the items too. */
  deep?: boolean | undefined;
}

type Arguments = [items: Iterable<unknown> & object, options?: ContainExactlyOptions];

const NAME = "toContainExactly";

/**
 * Passes for an array, or another iterable, that has these items and no others, in any order.
 * Repeats count. Items are compared as by `toEqual`, so they may be matchers or hold them.
 *
 * @example
 * expect([1, 2]).toContainExactly([expect.any(Number), 1]);
 */
export const containExactly = defineMatcher.default(NAME, (...args: Arguments) => {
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
