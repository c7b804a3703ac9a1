import { isObject } from "../../base/objects/type-checks";
import { clip, cut, print } from "../../base/text/print";
import { expectation, LONGEST_BEFORE_REASON, nameOf, withReasons } from "../explain/reasons";
import type { MessageContext } from "../types/hooks";
import { notesToBlame } from "./blame";
import type { Note } from "./checks";
import type { Evaluation } from "./evaluation";
import { textFrom, wrongResult } from "./hooks";

/** @param said The message of the expectation that failed in an `assert` hook. */
export function failureMessage(evaluation: Evaluation, said?: string): string {
  const { matcher, hooks, received, negated } = evaluation;
  const hook = negated ? "failureMessageWhenNegated" : "failureMessage";
  const notes = notesToBlame(evaluation);
  const context = messageContext(evaluation, notes);
  const byDefault = (): string => (said === undefined ? defaultMessage(evaluation, notes) : clip(said));
  const message = hooks[hook] ? textFrom(matcher.name, hook, hooks[hook](received, context)) : byDefault();
  if (negated || !hooks.diff) return message;
  const sides = hooks.diff(received, context);
  if (!isObject(sides) || !("expected" in sides && "actual" in sides)) {
    throw wrongResult(matcher.name, "diff", sides, "Return { expected, actual }.");
  }
  return `${message}\n\n${context.diff(sides.expected, sides.actual)}`;
}

export function defaultMessage(evaluation: Evaluation, notes: readonly Note[]): string {
  const { matcher, hooks, negated } = evaluation;
  const limits = notes.length > 0 ? LONGEST_BEFORE_REASON : undefined;
  const description = matcher.describeWith(hooks);
  const shown = limits && !hooks.description ? cut(description, limits.description) : description;
  return withReasons(clip(expectation(subjectOf(evaluation, notes, limits?.value), negated, shown)), notes);
}

/** What the default messages call the received value. */
export function subjectOf(evaluation: Evaluation, notes: readonly Note[], limit?: number): string {
  const { matcher, hooks, received } = evaluation;
  if (!hooks.describeReceived) return nameOf(received, limit);
  return textFrom(
    matcher.name,
    "describeReceived",
    hooks.describeReceived(received, messageContext(evaluation, notes)),
  );
}

/** The value is of the wrong kind, so `describeReceived` is not asked about it. */
export function refusalMessage({ matcher, hooks, received }: Evaluation, problem: string): string {
  return `Matcher error: ${problem}\n\nExpected: ${matcher.describeWith(hooks)}\nReceived: ${nameOf(received)}`;
}

function messageContext({ assertion: { host }, checks }: Evaluation, notes: readonly Note[]): MessageContext {
  return {
    print,
    diff: checks.context.diff,
    printReceived: (value) => host.colour("received", nameOf(value)),
    printExpected: (value) => host.colour("expected", nameOf(value)),
    get reasons() {
      return notes.map((note) => note.reason());
    },
  };
}
