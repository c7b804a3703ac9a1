import { sharedState } from "../base/modules/state";
import {
  currentOperands,
  interceptEqualities,
  requireKnownRegistry,
  runEquality,
  standaloneContext,
  watchEqualities,
  withOperands,
  type Equality,
  type RawResult,
} from "../jest/expect";
import { Comparison } from "./comparison";
import { withNestedReasons } from "./explain-equality";
import { vetExpected } from "./negating";
import type { Rule } from "./rule";
import { inside, settingOf, type AssertionContext } from "./setting";

/** A matcher of Jest's that we are about to call ourselves, by the context that we give it. */
const calledByUs = sharedState("matchers that we call", () => new WeakMap<object, AssertionContext>());

/** From now on, Jest's equality matchers may meet our matchers. */
export function joinEqualities(): void {
  watchEqualities();
  interceptEqualities(judgeEquality);
}

/** Runs a registered matcher as a part of an assertion of ours. */
export function runAsPart<Result>(comparison: Comparison, context: object, run: () => Result): Result {
  calledByUs.set(context, comparison.setting);
  return withOperands(comparison, run);
}

/** Whether a matcher that an equality has come across holds. */
export function holdsNested(rule: Rule, received: unknown): boolean {
  // Another copy of the library may have made it, so it is known by its method.
  const sides = currentOperands();
  if (sides && "verdictOf" in sides) return (sides as Comparison).verdictOf(rule, received).pass;
  requireKnownRegistry();
  const comparison = new Comparison({ received, expected: undefined }, settingOf(standaloneContext()));
  return comparison.verdictOf(rule, received).pass;
}

function judgeEquality(equality: Equality): RawResult {
  const { context, expected } = equality;
  const isNot = context.isNot === true;
  const ours = calledByUs.get(context);
  const comparison = new Comparison(equality, ours ?? inside(settingOf(context), isNot));
  vetExpected(expected, comparison.setting.isNegated);
  const result = runEquality(equality, comparison);
  if (result.pass !== isNot) return result;
  return withNestedReasons(result, equality, comparison, ours !== undefined);
}
