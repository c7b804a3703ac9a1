import { sharedKey } from "../../base/modules/state";
import { isObject } from "../../base/objects/type-checks";
import type { AssertionContext, Rule } from "../types/core";
import type { Verdict } from "../types/hooks";
import type { JestMatcher } from "../types/matcher";

/** Jest's diffs copy values field by field, so a matcher value keeps its rule behind a function. */
export const RULE = Symbol.for(sharedKey("rule"));

/** The rule of one of our matcher values; nothing for any other value. */
export function ruleBehind(value: unknown): Rule | undefined {
  return isObject(value) && RULE in value ? (value[RULE] as () => Rule)() : undefined;
}

/** Whether this is a matcher value, or one of Jest's such as `expect.any(Number)`. */
export function isMatcher(value: unknown): value is JestMatcher {
  return typeof (value as Partial<JestMatcher> | null | undefined)?.asymmetricMatch === "function";
}

export const PASS: Verdict = Object.freeze({ pass: true, reason: () => "" });

export function failure(reason: () => string): Verdict {
  return { pass: false, reason };
}

/** The verdict on a value of the wrong kind. It fails with or without `.not`. */
export function refusal(reason: () => string): Verdict {
  return { pass: false, refused: true, reason };
}

/** The context for the matchers that a matcher applies to parts of its value. */
export function inside(outer: AssertionContext, negated: boolean): AssertionContext {
  return { ...outer, promise: "", isNegated: outer.isNegated || negated, sharedCall: undefined };
}

/** A description that reads as one unit inside a longer one. */
export function bracketed(rule: Rule, within?: Rule["operator"]): string {
  return rule.operator && rule.operator !== within ? `(${rule.describe()})` : rule.describe();
}
