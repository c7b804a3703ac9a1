import type { AsyncLocalStorage } from "node:async_hooks";
import { load } from "../platform/load";
import { remember, sharedState } from "../platform/state";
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
  /** Exists only in a file with concurrent tests. */
  context: undefined as AsyncLocalStorage<Attempt | "serial"> | undefined,
  /** The concurrent tests whose bodies have started and not ended. */
  underWay: new Set<CircusTest>(),
  /** Jest 29 retries a concurrent test without running it again, and so would drop the failures that we added. */
  added: new Map<CircusTest, unknown[]>(),
  retried: new Set<CircusTest>(),
}));

/** The attempt that the calling code belongs to; none in a `describe` body, `beforeAll` or `afterAll`. */
export function currentAttempt(): Attempt | undefined {
  const owner = state.context?.getStore();
  if (typeof owner === "object") return state.open.get(owner.test as CircusTest) === owner ? owner : undefined;
  const test = state.serial;
  return test?.status === null && !isUntraceable() ? (state.open.get(test) ?? open(test)) : undefined;
}

/** Whether the calling code has lost its async context, and so could belong to any of the running tests. */
export function isUntraceable(): boolean {
  return state.underWay.size > 0 && state.context?.getStore() === undefined;
}

export function expectConcurrentTests(): AsyncLocalStorage<Attempt | "serial"> {
  return (state.context ??= new (load("node:async_hooks").AsyncLocalStorage)());
}

function open(test: CircusTest): Attempt {
  const attempt: Attempt = { test, cleanUps: [], lastChecks: [] };
  state.open.set(test, attempt);
  return attempt;
}

export function startTest(test: CircusTest): void {
  // A retry starts with the last attempt's status, and the status is how we see that a test is over.
  test.status = null;
  if (state.added.has(test) && !state.open.has(test)) state.retried.add(test);
  if (test.concurrent) return;
  state.serial = test;
  // Jest goes on from here to the test's hooks and body, which inherit the mark.
  state.context?.enterWith("serial");
}

/** Runs a concurrent test's body so that `currentAttempt` follows it across every `await`. */
export async function runConcurrently(test: CircusTest, body: (attempt: Attempt) => Promise<void>): Promise<void> {
  const attempt = open(test);
  state.underWay.add(test);
  state.added.delete(test);
  state.retried.delete(test);
  try {
    await expectConcurrentTests().run(attempt, body, attempt);
  } finally {
    if (state.open.get(test) === attempt) state.underWay.delete(test);
  }
}

/** Closes the attempts whose tests Jest has finished, and returns them. */
export function closeFinishedAttempts(): Attempt[] {
  for (const test of state.retried) {
    if (test.status !== null && state.retried.delete(test)) test.errors.push(...(state.added.get(test) ?? []));
  }
  const finished: Attempt[] = [];
  for (const [test, attempt] of state.open) {
    if (test.status === null) continue;
    state.open.delete(test);
    state.underWay.delete(test);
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
export function failTest(scope: Scope, error: unknown): void {
  const test = scope as CircusTest;
  const entry = [error, test.asyncError];
  test.errors.push(entry);
  if (test.concurrent) remember(state.added, test, () => []).push(entry);
}
