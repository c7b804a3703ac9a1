// An `expect` call throws for three reasons, and negation treats each differently: a failed
// expectation is a mismatch, a "Matcher error" refuses the value, and anything else is a crash.
import { isErrorLike, messageOf } from "../../base/errors/amend";
import { sharedKey } from "../../base/modules/state";
import { clip, withoutColours } from "../../base/text/print";
import type { Verdict } from "../types/hooks";
import { refusal } from "./rule";

const REFUSAL = Symbol.for(sharedKey("refusal"));

export function isMatcherError(thrown: unknown): boolean {
  if (!isErrorLike(thrown) || (thrown as { matcherResult?: unknown }).matcherResult) return false;
  return REFUSAL in thrown || /^Matcher error: /m.test(withoutColours(messageOf(thrown)));
}

export function asMatcherError(error: Error): Error {
  return Object.defineProperty(error, REFUSAL, { value: true });
}

/** Whether an expectation failed, in Jest or in an assertion library such as `node:assert`. */
export function isAssertionFailure(thrown: unknown): thrown is Error {
  if (!isErrorLike(thrown) || isMatcherError(thrown)) return false;
  // A `.resolves` that meets a rejection has Jest's class, but no result. `JestExtendError` is Vitest's.
  return "matcherResult" in thrown || /^(Assertion|JestAssertion|JestExtend)Error$/.test(thrown.constructor.name);
}

export function asAssertionFailure(error: Error): Error {
  return Object.assign(error, { matcherResult: { pass: false, message: error.message } });
}

/** The verdict for a "Matcher error". Any other error is thrown again. */
export function refusalFor(error: unknown): Verdict {
  if (!isMatcherError(error)) throw error;
  return refusal(() => clip(messageOf(error)));
}
