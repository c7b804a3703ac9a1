// Fails a test that forgets to await an async assertion. Jest passes such a test, whatever the verdict.
import { trackAwait } from "../../base/async/track-await";
import { withFallbackSite } from "../../base/errors/amend";
import { CallSite } from "../../base/errors/call-site";
import { misuse } from "../../base/errors/misuse";
import { isInSandbox } from "../../base/modules/load";
import { sharedState } from "../../base/modules/state";
import { failFile, jestExpect } from "../circus";
import { currentAttempt, reportUnsupportedJest } from "../lifecycle";
import { registeredMatchers, type MatcherContext, type RawResult } from "./registry";
import { onVitestTestFinished } from "./vitest";

/** Jest calls `then` and `catch` on an async matcher's result, and hands the user what comes out. Vitest calls only `then`. */
const CALLS_MADE_BY = { jest: 2, vitest: 1 };

const state = sharedState("awaiting", () => ({ isExpectKnown: false }));

/** Checks once that Jest does so. A Jest that awaited the result itself would hide every missing `await`. */
function probeExpect(): void {
  if (state.isExpectKnown) return;
  let calls = 0;
  const result = { then: (): unknown => (calls++, result), catch: (): unknown => (calls++, result) };
  const matchers = registeredMatchers();
  matchers.jestBehavesProbe = () => result;
  try {
    const given = (jestExpect()(0) as unknown as Record<string, (() => unknown) | undefined>).jestBehavesProbe?.();
    state.isExpectKnown = given === result && calls === CALLS_MADE_BY.jest;
  } finally {
    delete matchers.jestBehavesProbe;
  }
  if (!state.isExpectKnown) reportUnsupportedJest("the way that expect passes on an async matcher's promise");
}

/** What an async matcher returns to `expect`. */
export function asyncResult(name: string, result: PromiseLike<RawResult>, context: MatcherContext): Promise<RawResult> {
  if (isInSandbox) probeExpect();
  return mustBeAwaited(`expect(...).${name}(...)`, result, context);
}

/**
 * A promise that fails the running test, or else the file, unless it is awaited.
 *
 * @param context The `this` of the matcher, if the promise is a matcher's result.
 */
export function mustBeAwaited<Value>(
  name: string,
  pending: PromiseLike<Value>,
  context?: MatcherContext,
): Promise<Value> {
  const site = new CallSite(context?.error);
  const callsToIgnore = context ? CALLS_MADE_BY[isInSandbox ? "jest" : "vitest"] : 0;
  const missing = (how: string): Error =>
    misuse(`${name} is async, and ${how}. An \`await\` is missing: put one before it.`, site);
  let [isAwaited, isSettled] = [false, false];
  const promise = Promise.resolve(pending).finally(() => (isSettled = true));
  const located = promise.catch((error: unknown) => {
    throw withCallSite(site, error);
  });
  const isInTest = checkAtEndOfTest(context, (hasFailed) => {
    if (isAwaited && (isSettled || hasFailed)) return undefined;
    return missing(`the test ended ${isAwaited ? "before it had settled" : "without awaiting it"}`);
  });
  if (isInTest) return trackAwait(located, callsToIgnore, () => (isAwaited = true));
  return isInSandbox ? trackAwait(located, callsToIgnore, failFile(missing("nothing awaited it"))) : located;
}

/**
 * Returns a function that fails the running test after the assertion has returned. If the test
 * has ended by then, it fails the file. Where no runner can be told, it throws.
 */
export function lateFailure(context: MatcherContext): (makeError: () => Error | undefined) => void {
  let makeFailure: (() => Error | undefined) | undefined;
  let isOver = false;
  const isInTest = checkAtEndOfTest(context, () => ((isOver = true), makeFailure?.()));
  return (makeError) => {
    makeFailure = makeError;
    const error = isInTest && !isOver ? undefined : makeError();
    if (error && isInSandbox) failFile(error);
    else if (error) throw error;
  };
}

/** Has `check` run as the test ends, and fail it by returning an error. False if no test is known to be running. */
function checkAtEndOfTest(
  context: MatcherContext | undefined,
  check: (hasFailed: boolean) => Error | undefined,
): boolean {
  if (isInSandbox) return currentAttempt()?.lastChecks.push(check) !== undefined;
  const onTestFinished = context && onVitestTestFinished(context);
  onTestFinished?.(() => {
    const error = check(false);
    if (error) throw error;
  });
  return onTestFinished !== undefined;
}

/** An error raised in a later tick may have no line of the user's. It then gets `site`. */
export function withCallSite(site: CallSite, error: unknown): unknown {
  return error instanceof Error && !new CallSite(error).position ? withFallbackSite(error, site) : error;
}
