import type { Eventually } from "../platform/eventually";
import type { MatcherContext } from "../runner/expect";
import { print } from "../text/print";

/** How one evaluation came out, and why. */
export interface Verdict {
  /** Whether the assertion holds, negation included. */
  readonly pass: boolean;
  /** The value is of a kind that the matcher cannot judge, so no negation may pass. */
  readonly refused?: boolean;
  /** Called only for a failure that is shown. */
  reason(): string;
}

/** What a matcher value does. */
export interface Rule {
  describe(): string;
  judge(received: unknown, negated: boolean, context: MatcherContext): Eventually<Verdict>;
  /** Runs for every part before any is judged, and returns the value that they are all given. */
  prepare?(received: unknown): unknown;
  /** Set on a compound, whose description needs brackets inside another kind. */
  readonly operator?: "and" | "or";
}

export const PASS: Verdict = { pass: true, reason: () => "" };

export function failure(reason: () => string): Verdict {
  return { pass: false, reason };
}

export function refusal(rule: Pick<Rule, "describe">, received: unknown, problem: string): Verdict {
  const reason = (): string =>
    `Matcher error: ${problem}\n\nExpected: ${rule.describe()}\nReceived: ${print(received)}`;
  return { pass: false, refused: true, reason };
}

export function evaluate(
  rule: Rule,
  received: unknown,
  negated: boolean,
  context: MatcherContext,
): Eventually<Verdict> {
  return rule.judge(rule.prepare ? rule.prepare(received) : received, negated, context);
}

/** `Expected <received> to <description>`, or `not to`. */
export function expectation(received: unknown, negated: boolean, description: string): string {
  return `Expected ${print(received)} ${negated ? "not " : ""}to ${description}`;
}

/** A description that reads as one unit inside a longer one. */
export function bracketed(rule: Rule, within?: Rule["operator"]): string {
  return rule.operator && rule.operator !== within ? `(${rule.describe()})` : rule.describe();
}

/** Equality as `toEqual` has it: with iterables and the user's testers. */
export function equalityOf({ equals, customTesters, utils }: MatcherContext): (a: unknown, b: unknown) => boolean {
  let testers: typeof customTesters | undefined;
  return (a, b) => equals(a, b, (testers ??= [...customTesters, utils.iterableEquality]));
}
