import { isObject } from "../../base/objects/type-checks";
import { clip, print } from "../../base/text/print";
import { expectation, withReasons } from "../explain/reasons";
import type { Note } from "./checks";
import type { Evaluation } from "./evaluation";
import { textFrom, wrongResult } from "./hooks";

/** @param said The message of the expectation that failed in an `assert` hook. */
export function failureMessage(evaluation: Evaluation, said?: string): string {
  const { matcher, hooks, checks, received, negated } = evaluation;
  const hook = negated ? "failureMessageWhenNegated" : "failureMessage";
  // A negation fails because `match` held, so what `match` noted on its way is no reason.
  const notes = negated && !hooks.matchWhenNegated ? [] : checks.notes;
  const byDefault = (): string => (said === undefined ? defaultMessage(evaluation, notes) : clip(said));
  const message = hooks[hook] ? textFrom(matcher.name, hook, hooks[hook](received)) : byDefault();
  if (negated || !hooks.diff) return message;
  const sides = hooks.diff(received);
  if (!isObject(sides) || !("expected" in sides && "actual" in sides)) {
    throw wrongResult(matcher.name, "diff", sides, "Return { expected, actual }.");
  }
  return `${message}\n\n${checks.context.diff(sides.expected, sides.actual)}`;
}

export function defaultMessage({ matcher, hooks, received, negated }: Evaluation, notes: readonly Note[]): string {
  return withReasons(clip(expectation(received, negated, matcher.describeWith(hooks))), notes);
}

export function refusalMessage({ matcher, hooks, received }: Evaluation, problem: string): string {
  return `Matcher error: ${problem}\n\nExpected: ${matcher.describeWith(hooks)}\nReceived: ${print(received)}`;
}
