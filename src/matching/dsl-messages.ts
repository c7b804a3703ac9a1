import { isObject } from "../base/objects/type-checks";
import { clip, print } from "../base/text/print";
import type { Evaluation } from "./evaluation";
import { textFrom, wrongResult } from "./hooks";
import { withReasons } from "./reasons";
import { expectation } from "./rule";

export interface Failure {
  readonly received: unknown;
  readonly negated: boolean;
  readonly describe: () => string;
  /** The message of the expectation that failed in an `assert` hook. */
  readonly said: string | undefined;
}

export function wordFailure(name: string, evaluation: Evaluation, failure: Failure): string {
  const { hooks, context } = evaluation;
  const { received, negated } = failure;
  const hook = negated ? "failureMessageWhenNegated" : "failureMessage";
  const message = hooks[hook] ? textFrom(name, hook, hooks[hook](received)) : defaultMessage(evaluation, failure);
  if (negated || !hooks.diff) return message;
  const sides = hooks.diff(received);
  if (!isObject(sides) || !("expected" in sides && "actual" in sides)) {
    throw wrongResult(name, "diff", sides, "Return { expected, actual }.");
  }
  return `${message}\n\n${context.diff(sides.expected, sides.actual)}`;
}

function defaultMessage({ hooks, notes }: Evaluation, { received, negated, describe, said }: Failure): string {
  if (said !== undefined) return clip(said);
  // A negation fails because `match` held, and what that noted on its way is no reason.
  const reasons = negated && !hooks.matchWhenNegated ? [] : notes;
  return withReasons(clip(expectation(received, negated, describe())), reasons);
}

export function wordRefusal(problem: string, description: string, received: unknown): string {
  return `Matcher error: ${problem}\n\nExpected: ${description}\nReceived: ${print(received)}`;
}
