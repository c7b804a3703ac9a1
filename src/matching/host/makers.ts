import { sharedKey } from "../../base/modules/state";
import type { ArgumentReader } from "../define/matcher-call";
import type { Rule } from "../types/core";

/** Makes a matcher's rule from its arguments. */
export type MakeRule = (args: unknown[], reader?: ArgumentReader) => Rule;

/** A maker from `defineMatcher` has this, and so has its method from `asExtension`. A method needs no matcher value. */
export const MAKE_RULE = Symbol.for(sharedKey("makeRule"));

export function ruleMakerOf(value: unknown): MakeRule | undefined {
  return typeof value === "function" && MAKE_RULE in value ? (value[MAKE_RULE] as MakeRule | undefined) : undefined;
}
