import { defineMatcher, isCollection, print, requireAtMost } from "../../src/engine";
import { itemsOf, NOT_A_COLLECTION } from "../support/items";
import { checkSortOptions, findDisorder, type Disorder, type SortOptions } from "./order";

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
  requireAtMost("toBeCorrectlySorted", 1, args, "Put the options in one object.");
  const [options = {}] = args;
  checkSortOptions(options);
  let items: readonly unknown[] = [];
  let disorder: Disorder | undefined;
  const description = (): string => describe(options);
  return {
    validate(received): string | undefined {
      if (!isCollection(received)) return NOT_A_COLLECTION;
      items = itemsOf(received);
      const found = findDisorder(items, options);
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

function describe({ by, descending, strict, compare }: SortOptions): string {
  const keys = [by ?? []].flat().map((key) => (typeof key === "function" ? named(key) : print(key)));
  return [
    "be correctly sorted",
    keys.length > 0 && `by ${keys.join(", then ")}`,
    compare && `with ${named(compare)}`,
    descending && "in descending order",
    strict && "without ties",
  ]
    .filter(Boolean)
    .join(" ");
}

/** An arrow function written in the options takes the option's name, which says nothing. */
function named({ name }: { name: string }): string {
  return ["", "by", "compare"].includes(name) ? "a function" : name;
}
