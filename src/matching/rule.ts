import type { Eventually } from "../base/async/eventually";
import { isObject } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import type { AssertionContext } from "./setting";
import type { JestMatcher, Verdict } from "./types";

/** What a matcher value does. */
export interface Rule {
  describe(): string;
  judge(received: unknown, negated: boolean, setting: AssertionContext): Eventually<Verdict>;
  /** Runs for every part of a compound before any judges a function, whose call `setting` holds. */
  prepare?(received: unknown, negated: boolean, setting: AssertionContext): void;
  /** Throws if judging it so would negate a matcher that cannot be negated, even one that is never reached. */
  vet?(negated: boolean): void;
  /** Set on a compound, whose description needs brackets inside another kind. */
  readonly operator?: "and" | "or";
}

/** Jest's diffs copy values field by field, so a matcher value keeps its rule behind a function. */
export const RULE = Symbol.for("jest-behaves.rule");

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

export function refusal(reason: () => string): Verdict {
  return { pass: false, refused: true, reason };
}

/** `Expected <received> to <description>`, or `not to`. */
export function expectation(received: unknown, negated: boolean, description: string): string {
  return `Expected ${print(received)} ${negated ? "not " : ""}to ${description}`;
}

/** A description that reads as one unit inside a longer one. */
export function bracketed(rule: Rule, within?: Rule["operator"]): string {
  return rule.operator && rule.operator !== within ? `(${rule.describe()})` : rule.describe();
}
