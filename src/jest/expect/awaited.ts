// Fails a test that forgets to await an async assertion. Jest passes such a test, whatever the verdict.
import { trackAwait } from "../../base/async/track-await";
import { withFallbackSite } from "../../base/errors/amend";
import { CallSite } from "../../base/errors/call-site";
import { misuse } from "../../base/errors/misuse";
import { sharedState } from "../../base/modules/state";
import { failFile, hasTestFramework, jestExpect } from "../circus";
import { currentAttempt, reportUnsupportedJest } from "../lifecycle";
import { registeredMatchers, type MatcherContext, type RawResult } from "./registry";

/** Jest calls `then` and `catch` on an async matcher's result, and hands the user what comes out. */
const CALLS_MADE_BY_EXPECT = 2;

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
    state.isExpectKnown = given === result && calls === CALLS_MADE_BY_EXPECT;
  } finally {
    delete matchers.jestBehavesProbe;
  }
  if (!state.isExpectKnown) reportUnsupportedJest("the way that expect passes on an async matcher's promise");
}

/** What an async matcher returns to `expect`. */
export function asyncResult(name: string, result: PromiseLike<RawResult>, context: MatcherContext): Promise<RawResult> {
  probeExpect();
  return mustBeAwaited(`expect(...).${name}(...)`, result, new CallSite(context.error), CALLS_MADE_BY_EXPECT);
}

/**
 * A promise that fails the running test, or else the file, unless it is awaited.
 *
 * @param site Where the user made the call.
 * @param callsToIgnore How many `then` or `catch` calls are made on it before the user gets it.
 */
export function mustBeAwaited<Value>(
  name: string,
  pending: PromiseLike<Value>,
  site = new CallSite(),
  callsToIgnore = 0,
): Promise<Value> {
  let [isAwaited, isSettled] = [false, false];
  const promise = Promise.resolve(pending).finally(() => (isSettled = true));
  const located = promise.catch((error: unknown) => {
    throw withCallSite(site, error);
  });
  const attempt = currentAttempt();
  if (!attempt) {
    const complaint = `${name} is async, and nothing awaited it. An \`await\` is missing: put one before it.`;
    return hasTestFramework() ? trackAwait(located, callsToIgnore, failFile(misuse(complaint, site))) : located;
  }
  attempt.lastChecks.push((hasFailed) => {
    if (isAwaited && (isSettled || hasFailed)) return undefined;
    const state = isAwaited ? "before it had settled" : "without awaiting it";
    return misuse(`${name} is async, and the test ended ${state}. An \`await\` is missing: put one before it.`, site);
  });
  return trackAwait(located, callsToIgnore, () => (isAwaited = true));
}

/** An error raised in a later tick may have no line of the user's. It then gets `site`. */
export function withCallSite(site: CallSite, error: unknown): unknown {
  return error instanceof Error && !new CallSite(error).position ? withFallbackSite(error, site) : error;
}
