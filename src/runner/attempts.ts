import type { AsyncLocalStorage } from "node:async_hooks";
import { load } from "../platform/load";
import { sharedState } from "../platform/state";
import type { CircusTest } from "./circus";
import type { Scope } from "./scopes";

/** One run of one test. A retry is a new attempt. */
export interface Attempt {
  readonly test: Scope;
  /** Run after the user's `afterEach` hooks; see `expectCleanUps`. */
  readonly cleanUps: (() => Promise<void>)[];
  /** Run when the test is over. Each may return an error that fails it. */
  readonly lastChecks: ((hasFailed: boolean) => Error | undefined)[];
}

const state = sharedState("attempts", () => ({
  open: new Map<CircusTest, Attempt>(),
  /** Jest runs one serial test at a time, though on 30.0 concurrent tests overlap with it. */
  serial: undefined as CircusTest | undefined,
  concurrent: undefined as AsyncLocalStorage<Attempt> | undefined,
}));

/** The attempt that the calling code belongs to; none in a `describe` body, `beforeAll` or `afterAll`. */
export function currentAttempt(): Attempt | undefined {
  const concurrent = state.concurrent?.getStore();
  if (concurrent) return state.open.get(concurrent.test as CircusTest) === concurrent ? concurrent : undefined;
  const test = state.serial;
  return test?.status === null ? (state.open.get(test) ?? open(test)) : undefined;
}

function open(test: CircusTest): Attempt {
  const attempt: Attempt = { test, cleanUps: [], lastChecks: [] };
  state.open.set(test, attempt);
  return attempt;
}

export function startTest(test: CircusTest): void {
  // A retry starts with the last attempt's status, and the status is how we see that a test is over.
  test.status = null;
  if (!test.concurrent) state.serial = test;
}

/** Runs a concurrent test's body so that `currentAttempt` follows it across every `await`. */
export function runConcurrently<Result>(test: CircusTest, body: (attempt: Attempt) => Result): Result {
  const attempt = open(test);
  state.concurrent ??= new (load("node:async_hooks").AsyncLocalStorage)<Attempt>();
  return state.concurrent.run(attempt, body, attempt);
}

/** Closes the attempts whose tests Jest has finished, and returns them. */
export function closeFinishedAttempts(): Attempt[] {
  const finished: Attempt[] = [];
  for (const [test, attempt] of state.open) {
    if (test.status === null) continue;
    state.open.delete(test);
    finished.push(attempt);
    const hasFailed = test.errors.length > 0;
    for (const check of attempt.lastChecks) {
      const error = check(hasFailed);
      if (error) failTest(test, error);
    }
  }
  return finished;
}

export async function cleanUp(attempt: Attempt | undefined): Promise<void> {
  for (let next; (next = attempt?.cleanUps.pop());) await next();
}

/** Adds a failure to a test without interrupting it. */
export function failTest(test: Scope, error: unknown): void {
  (test as CircusTest).errors.push([error, (test as CircusTest).asyncError]);
}
