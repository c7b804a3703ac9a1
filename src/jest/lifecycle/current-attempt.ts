// Answers "which test is this code part of?". Tests can overlap: concurrent ones by design, and one that has
// timed out because nothing stops its code. Jest 30.5 follows each test's async context and can tell.
// Where it cannot, we follow an async context of our own.
import type { AsyncLocalStorage } from "node:async_hooks";
import { misuse } from "../../base/errors/misuse";
import { load } from "../../base/modules/load";
import { sharedState } from "../../base/modules/state";
import { print } from "../../base/text/print";
import { fullNameOf } from "../circus/scopes";
import type { CircusTest } from "../circus/state";
import { jestTestContext } from "../circus/test-context";
import { Attempt, type Failure } from "./attempt";

const state = sharedState("attempts", () => ({
  /** Jest's own answer, from 30.5 on. It names the test, but not which try of it. */
  identify: undefined as (() => CircusTest | undefined) | undefined,
  /**
   * Our own answer. It slows every promise, so it is used only where Jest's is missing or not enough. Node copies
   * its value onto promises and timers that outlive the test file, so it is a mere index into `traced`.
   */
  context: undefined as AsyncLocalStorage<number> | undefined,
  traced: [] as Attempt[],
  /** The first failure of each test, for its retries. */
  failures: new Map<CircusTest, Failure>(),
  open: new Map<CircusTest, Attempt>(),
  /** For each test that Jest names, the attempt that its code belongs to unless `context` says otherwise. */
  byIdentity: new Map<CircusTest, Attempt>(),
  /** Jest runs one serial test at a time, though concurrent tests may overlap with it. */
  serial: undefined as Attempt | undefined,
  concurrent: new Set<Attempt>(),
  /** The failures of tests that Jest 29 calls early. They are kept by test, since a retry does not call it again. */
  pendingErrors: new Map<CircusTest, unknown[]>(),
}));

/**
 * The attempt that the calling code belongs to; none in a `describe` body, `beforeAll` or `afterAll`.
 * Code that a finished serial test left behind, such as a server, belongs to whichever test is running.
 * Code of a test that timed out belongs to none, since it may be that test's body, still going.
 */
export function currentAttempt(): Attempt | undefined {
  const owner = tracedAttempt();
  if (owner && !owner.isOver) return owner;
  return owner?.hasTimedOut || owner?.test.concurrent || state.concurrent.size > 0 ? undefined : state.serial;
}

function tracedAttempt(): Attempt | undefined {
  const own = state.context && state.traced[state.context.getStore() ?? -1];
  // A serial test's context stays on Jest's own loop, so the hooks that run after the test inherit it.
  if (!state.identify) return own?.isOver && !own.test.concurrent ? undefined : own;
  const test = state.identify();
  return test && (own?.test === test ? own : state.byIdentity.get(test));
}

/** Whether the calling code has lost its async context, and so could belong to any of the running tests. */
export function isUntraceable(): boolean {
  return state.concurrent.size > 0 && tracedAttempt()?.test.concurrent !== true;
}

/** Throws if the calling code is that of a test which has timed out. `what` starts the sentence. */
export function throwIfTimedOut(what: string): void {
  const owner = tracedAttempt();
  if (!owner?.isOver || !owner.hasTimedOut) return;
  throw misuse(
    `${what} came too late: its test, ${print(fullNameOf(owner.test))}, has timed out. ` +
      "Give the test a longer timeout, or make it end sooner.",
  );
}

/** Says how to trace code to its test: by Jest's function, or else by our own context if some tests are concurrent. */
export function startTracing(identify: typeof state.identify, hasConcurrentTests: boolean): void {
  state.identify = identify;
  if (!identify && hasConcurrentTests) ownContext();
}

/** Whether async contexts are being followed anyway, so that following one more changes nothing. */
export function followsAsyncContexts(): boolean {
  return state.identify !== undefined || state.context !== undefined;
}

function ownContext(): AsyncLocalStorage<number> {
  return (state.context ??= new (load("node:async_hooks").AsyncLocalStorage)());
}

/** Returns a function that runs work as part of the current test, whatever async context it is called in. */
export function bindToCurrentTest(): <Result>(work: () => Result) => Result {
  const [asJestSees, asWeSee] = [bindStore(jestTestContext()), bindStore(state.context)];
  return (work) => asJestSees(() => asWeSee(work));
}

function bindStore<Value>(storage: AsyncLocalStorage<Value> | undefined): <Result>(work: () => Result) => Result {
  const store = storage?.getStore() as Value;
  return (work) => (storage && storage.getStore() !== store ? storage.run(store, work) : work());
}

/** Spares the worker's later files the cost of our context. */
export function stopTracing(): void {
  state.context?.disable();
}

/** Jest's `status` cannot tell: during a retry it is still that of the try before. */
export function isBeingRetried(test: CircusTest): boolean {
  return test.invocations > 1 && state.open.has(test);
}

/** Says that Jest will call this test's body before it reaches the test, and look at failures only then. */
export function expectEarlyCall(test: CircusTest): void {
  state.pendingErrors.set(test, []);
}

export function isCalledEarly(test: CircusTest): boolean {
  return state.pendingErrors.has(test);
}

/** The test's attempt that has not ended, which is a new one if there is none. */
export function attemptOf(test: CircusTest): Attempt {
  let attempt = state.open.get(test);
  if (!attempt)
    state.open.set(test, (attempt = new Attempt(test, state.pendingErrors.get(test), state.failures.get(test))));
  return attempt;
}

/** Makes the calling code, and all that follows from it, part of `attempt`. */
export function enter(attempt: Attempt): void {
  const { test } = attempt;
  if (test.concurrent) state.concurrent.add(attempt);
  else state.serial = attempt;
  if (!state.identify) state.context?.enterWith(state.traced.push(attempt) - 1);
  else if (state.byIdentity.get(test)?.hasTimedOut) ownContext().enterWith(state.traced.push(attempt) - 1);
  else state.byIdentity.set(test, attempt);
}

/** Says that the attempt's own code has ended. */
export function leave(attempt: Attempt): void {
  if (state.serial === attempt) state.serial = undefined;
  else state.concurrent.delete(attempt);
}

export function closeAttempt(test: CircusTest): Attempt | undefined {
  const attempt = state.open.get(test);
  if (!attempt) return undefined;
  attempt.close();
  const failure = attempt.earlierFailure ?? attempt.finalFailure;
  if (failure) state.failures.set(test, failure);
  leave(attempt);
  state.open.delete(test);
  if (!attempt.hasTimedOut && !test.concurrent && state.byIdentity.get(test) === attempt) state.byIdentity.delete(test);
  return attempt;
}
