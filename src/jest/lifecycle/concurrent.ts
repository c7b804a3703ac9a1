// Jest runs no hooks for a concurrent test, so the steps around it need another carrier.
import { settle, type Eventually } from "../../base/async/eventually";
import { sharedState } from "../../base/modules/state";
import { isList } from "../../base/objects/type-checks";
import type { CircusTest } from "../circus/state";
import { unsupportedJest } from "../unsupported";
import { attemptOf, enter, expectEarlyCall, isCalledEarly, leave, type Attempt } from "./attempts";

/** What happens around a test's body. Neither rejects: they fail the attempt. */
export interface Steps {
  /** It may replace `body.fn` until the end. */
  begin(attempt: Attempt, body: Pick<CircusTest, "fn">): Eventually<void>;
  end(attempt: Attempt): Eventually<void>;
}

type Handler = (event: { name: string; test?: CircusTest }) => Eventually<void>;

const state = sharedState("concurrent tests", () => ({
  steps: undefined as Steps | undefined,
  /** The concurrent tests that Jest takes for serial ones until it reaches them. */
  inTurn: new Set<CircusTest>(),
}));

export function carryForConcurrentTests(steps: Steps): void {
  state.steps = steps;
}

/** Keeps a Jest that starts concurrent tests ahead of their `beforeAll` hooks from doing so with this one. */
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
  if (!isList(handlers)) tests.forEach(callThroughUs);
  else if (state.steps) listen(handlers as Handler[], state.steps);
  for (const test of state.inTurn) test.concurrent = false;
}

/** Jest 30 awaits its event handlers. Its last one permits `require` as a body starts, and forbids it as it ends. */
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

/** Jest 29 calls a concurrent body as a bare function, early, and later awaits whatever that gave. */
function callThroughUs(test: CircusTest): void {
  const body = { fn: test.fn };
  if (!state.inTurn.has(test)) expectEarlyCall(test);
  test.fn = function standIn(this: unknown): unknown {
    const attempt = attemptOf(test);
    if (isCalledEarly(test) && test.fn === standIn) attempt.fail(unsupportedJest("the event handlers of jest-circus"));
    enter(attempt);
    const call = (): unknown => {
      if (!attempt.hasOwnFailures) return body.fn.call(this);
      // Broken set-up is not the failure that test.failing waits for, so that needs no second complaint.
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
