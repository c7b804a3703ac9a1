import type { MatcherContext } from "expect";
import { isErrorLike, messageOf } from "../../base/errors/amend";
import { withoutColours } from "../../base/text/print";
import { jestExpect } from "../circus/globals";
import { unsupportedJest } from "../unsupported";

export type { MatcherContext };

const REFUSAL = Symbol.for("jest-behaves.refusal");

/** The `this` that Jest gives a matcher, for one that runs outside an `expect` call. */
export function standaloneContext(): MatcherContext {
  const matcher = jestExpect().anything() as { getMatcherContext?(): MatcherContext };
  if (!matcher.getMatcherContext) throw unsupportedJest("`getMatcherContext` of an asymmetric matcher");
  return matcher.getMatcherContext();
}

/** Whether Jest, or this library, refused the kind of a value: a "Matcher error". */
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
  // A `.resolves` that meets a rejection has Jest's class, but no result.
  return "matcherResult" in thrown || /^(Jest)?AssertionError$/.test(thrown.constructor.name);
}

/** Makes an error of ours count as a failed expectation. */
export function asAssertionFailure(error: Error): Error {
  return Object.assign(error, { matcherResult: { pass: false, message: error.message } });
}

/** Whether the user has called `expect.addEqualityTesters`. */
export function hasEqualityTesters(): boolean {
  return standaloneContext().customTesters.length > 0;
}
