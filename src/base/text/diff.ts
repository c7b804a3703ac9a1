import { load } from "../modules/load";
import { isObject } from "../objects/type-checks";
import { clip, displayOptions } from "./print";
import { formatWithinLimit } from "./print-limit";

const MOST_REPEATS = 100_000;
const TOO_LARGE =
  "No diff is shown: the values are too deep, or too many of their objects point at each other. " +
  "Compare only the parts that matter.";

/** Jest's diff of two values, cut to about a screen unless Jest has `--expand`. */
export function diff(expected: unknown, actual: unknown): string {
  if (isObject(expected) && isObject(actual) && !canBeDiffed([expected, actual])) return TOO_LARGE;
  return clip(load("jest-diff").diff(expected, actual, { expand: displayOptions.isExpanded, contextLines: 3 }) ?? "");
}

/** Prints the values as jest-diff will. It tries again without `toJSON` if they throw or look the same. */
function canBeDiffed(values: unknown[]): boolean {
  const plugins = Object.values(load("pretty-format").plugins);
  const printAll = (options: object): (string | undefined)[] =>
    values.map((value) => formatWithinLimit(value, { ...options, plugins, indent: 0 }, MOST_REPEATS));
  try {
    const texts = printAll({});
    if (texts.includes(undefined) || texts[0] !== texts[1]) return !texts.includes(undefined);
  } catch {
    // The second try decides.
  }
  return !printAll({ callToJSON: false, maxDepth: 10 }).includes(undefined);
}
