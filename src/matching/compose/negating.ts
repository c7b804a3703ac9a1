// Any change at all would pass a negated snapshot, golden file or spec. This finds the ways in
// which one could end up negated, and makes each an error.
import { andThen, type Eventually } from "../../base/async/eventually";
import { misuse } from "../../base/errors/misuse";
import { sharedState } from "../../base/modules/state";
import type { AssertionContext, Rule } from "../types/core";
import type { Verdict } from "../types/hooks";
import { findNested, isInverse } from "./asymmetric";
import { ruleBehind } from "./rule";

const state = sharedState("negating", () => ({ hasUnnegatable: false }));

/** Call this on making a matcher value that cannot be negated. Until one exists, no data is searched for one. */
export function noteUnnegatable(): void {
  state.hasUnnegatable = true;
}

export function cannotBeNegated(name: string, reason: string): Error {
  return misuse(`${name} cannot be negated: ${reason}`);
}

/** Records the verdict of a matcher that cannot be negated, since a `!` in a `match` shows only by its effect. */
export function recorded(name: string, verdict: Eventually<Verdict>, assertion: AssertionContext): Eventually<Verdict> {
  if (!assertion.mayApprove) return verdict;
  return andThen(verdict, (settled) => {
    (assertion.history.unnegatable ??= []).push({ name, pass: settled.pass });
    return settled;
  });
}

export function checkNegationOfRules(rules: readonly Rule[], negated: boolean): void {
  if (state.hasUnnegatable) for (const rule of rules) rule.checkNegation?.(negated);
}

/** Throws if `expected` is negated, as a whole or by an `expect.not` in it, around a matcher that cannot be. */
export function checkNegationOfData(expected: unknown, negated: boolean): void {
  if (!state.hasUnnegatable) return;
  for (const matcher of findNested(negated ? expected : findNested(expected, isInverse), ruleBehind)) {
    ruleBehind(matcher)?.checkNegation?.(true);
  }
}
