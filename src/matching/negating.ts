import { andThen, type Eventually } from "../base/async/eventually";
import { misuse } from "../base/errors/misuse";
import { sharedState } from "../base/modules/state";
import { findNested, isInverse } from "../jest/expect";
import { ruleBehind, type Rule } from "./rule";
import type { AssertionContext } from "./setting";
import type { Verdict } from "./types";

const state = sharedState("negating", () => ({ isWary: false }));

/** Says that a matcher value which cannot be negated exists. Until then, nothing is searched for one. */
export function expectUnnegatable(): void {
  state.isWary = true;
}

export function cannotBeNegated(name: string, reason: string): Error {
  return misuse(`${name} cannot be negated: ${reason}`);
}

/** Records the verdict of a matcher that cannot be negated, since a `!` in a `match` shows only by its effect. */
export function recorded(name: string, verdict: Eventually<Verdict>, setting: AssertionContext): Eventually<Verdict> {
  if (!setting.mayApprove) return verdict;
  return andThen(
    verdict,
    (settled) => ((setting.assertion.unnegatable ??= []).push({ name, pass: settled.pass }), settled),
  );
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
