// Jest runs no hooks for a concurrent test, so wrappers and teardowns need another way to run around its body.
// On Jest 30 that is a pair of event handlers. On Jest 29, which has none in the sandbox, we replace the body.
import { settle, type Eventually } from "../../../base/async/eventually";
import { sharedState } from "../../../base/modules/state";
import { isList } from "../../../base/objects/type-checks";
import type { CircusTest } from "../../circus/state";
import { unsupportedJest } from "../../unsupported";
import type { Attempt } from "../attempt";
import { attemptOf, enter, expectEarlyCall, isCalledEarly, leave } from "../current-attempt";

/** What happens around a test's body. Neither rejects: they fail the attempt. */
export interface Steps {
  /** It may replace `body.fn` until the end. */
  begin(attempt: Attempt, body: Pick<CircusTest, "fn">): Eventually<void>;
  end(attempt: Attempt): Eventually<void>;
}

type Handler = (event: { name: string; test?: CircusTest }) => Eventually<void>;

const state = sharedState("concurrent tests", () => ({
  steps: undefined as Steps | undefined,
  /** The concurrent tests that we pass off as serial ones until Jest reaches them. */
  inTurn: new Set<CircusTest>(),
}));

export function runAroundConcurrentTests(steps: Steps): void {
  state.steps = steps;
}

/** Before 30.5, Jest starts concurrent tests ahead of their `beforeAll` hooks. This makes one wait for its turn. */
export function runInTurn(test: CircusTest): void {
  state.inTurn.add(test);
}

/** As Jest reaches such a test, it becomes concurrent again, so that it still gets no hooks. */
export function takeTurn(test: CircusTest): void {
  if (state.inTurn.has(test)) test.concurrent = true;
}

export function followConcurrentTests(tests: readonly CircusTest[]): void {
  if (tests.length === 0) return;
  const handlers = (globalThis as Record<symbol, unknown>)[Symbol.for("EVENT_HANDLERS")];
  if (!isList(handlers)) tests.forEach(replaceBody);
  else if (state.steps) listen(handlers as Handler[], state.steps);
  for (const test of state.inTurn) test.concurrent = false;
}

/** Jest's last handler permits `require` as a body starts and forbids it as the body ends, so ours go between those. */
function listen(handlers: Handler[], steps: Steps): void {
  const beforeBody: Handler = ({ name, test }) =>
    name === "test_fn_start" && test?.concurrent ? begin(test) : undefined;
  const afterBody: Handler = ({ name, test }) =>
    test?.concurrent && /^test_fn_(success|failure)$/.test(name) ? steps.end(attemptOf(test)) : undefined;
  const begin = async (test: CircusTest): Promise<void> => {
    if (test.errors.length === 0) await steps.begin(attemptOf(test), test);
    if (test.errors.length > 0) await steps.end(attemptOf(test));
  };
  // The first handler records the body's failure.
  handlers.splice(1, 0, afterBody);
  handlers.push(beforeBody);
}

/** Jest 29 calls a concurrent body early, as a bare function, and awaits the result when it reaches the test. */
function replaceBody(test: CircusTest): void {
  const body = { fn: test.fn };
  if (!state.inTurn.has(test)) expectEarlyCall(test);
  test.fn = function replacement(this: unknown): unknown {
    const attempt = attemptOf(test);
    if (isCalledEarly(test) && test.fn === replacement)
      attempt.fail(unsupportedJest("the event handlers of jest-circus"));
    enter(attempt);
    const call = (): unknown => {
      if (!attempt.hasOwnFailures) return body.fn.call(this);
      // Otherwise Jest would add "Failing test passed" to the failure of the set-up.
      if (test.failing) throw new Error("The test's set-up failed.");
    };
    const end = (then: () => void): Eventually<void> => {
      const over = (): void => (leave(attempt), then());
      return settle(() => state.steps?.end(attempt), over, over);
    };
    return settle(
      () => settle(() => state.steps?.begin(attempt, body), call, call),
      () => end(() => undefined),
      (error) => {
        if (!test.failing) attempt.thrown = { error };
        return end(() => {
          throw error;
        });
      },
    );
  };
}
