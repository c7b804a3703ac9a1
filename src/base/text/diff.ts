import { load } from "../modules/load";
import { clip, displayOptions } from "./print";

/** Jest's diff of two values, cut to about a screen unless Jest has `--expand`. */
export function diff(expected: unknown, actual: unknown): string {
  return clip(load("jest-diff").diff(expected, actual, { expand: displayOptions.isExpanded, contextLines: 3 }) ?? "");
}
