import { load } from "../modules/load";
import { clip, display } from "./print";

/** Jest's diff of two values, cut to about a screen unless Jest has `--expand`. */
export function diff(expected: unknown, actual: unknown): string {
  return clip(load("jest-diff").diff(expected, actual, { expand: display.isExpanded, contextLines: 3 }) ?? "");
}
