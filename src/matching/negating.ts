import { misuse } from "../errors/misuse";
import { sharedState } from "../platform/state";
import { findNested, isInverse } from "../runner/asymmetric";
import { ruleBehind, type Rule } from "./rule";

const state = sharedState("negating", () => ({ isWary: false }));

/** Says that a matcher value which cannot be negated exists. Until then, nothing is searched for one. */
export function expectUnnegatable(): void {
  state.isWary = true;
}

export function cannotBeNegated(name: string, reason: string): Error {
  return misuse(`${name} cannot be negated: ${reason}`);
}

export function vetRules(rules: readonly Rule[], negated: boolean): void {
  if (state.isWary) for (const rule of rules) rule.vet?.(negated);
}

/** Throws if `expected` is negated, as a whole or by an `expect.not` in it, around a matcher that cannot be. */
export function vetExpected(expected: unknown, negated: boolean): void {
  if (!state.isWary) return;
  const negatedParts = negated ? expected : findNested(expected, isInverse);
  for (const matcher of findNested(negatedParts, (value) => ruleBehind(value) !== undefined)) {
    ruleBehind(matcher)?.vet?.(true);
  }
}
