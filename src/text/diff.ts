import { load } from "../platform/load";
import { clip } from "./print";

/** Jest's diff of two values, cut to about a screen. */
export function diff(expected: unknown, actual: unknown): string {
  return clip(load("jest-diff").diff(expected, actual, { expand: false, contextLines: 3 }) ?? "");
}
