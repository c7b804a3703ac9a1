// The one place that answers "which test is this code part of?".
import type { AsyncLocalStorage } from "node:async_hooks";
import { misuse } from "../../base/errors/misuse";
import { load } from "../../base/modules/load";
import { sharedState } from "../../base/modules/state";
import { print } from "../../base/text/print";
import { titlesOf } from "../circus/scopes";
import type { CircusTest } from "../circus/state";
import { Attempt } from "./attempt";

export type { Attempt };

const state = sharedState("attempts", () => ({
  /** Jest's own answer, which follows a test's async context. Jest 29 and the early 30s have none. */
  identify: undefined as (() => CircusTest | undefined) | undefined,
  /**
   * Our own, which slows every promise, and so serves only where Jest's falls short. On Node 20 a mark
   * is a field of each promise, so it is a function, which prints as next to nothing.
   */
  marks: undefined as AsyncLocalStorage<() => Attempt> | undefined,
  open: new Map<CircusTest, Attempt>(),
  /** What code that bears no mark belongs to, by the test that Jest names for it. */
  unmarked: new Map<CircusTest, Attempt>(),
  /** Jest runs one serial test at a time, though concurrent tests may overlap with it. */
  serial: undefined as Attempt | undefined,
  concurrent: new Set<Attempt>(),
  /** By test, so that they last through a retry in which Jest 29 does not run the test again. */
  heldBack: new Map<CircusTest, unknown[]>(),
}));

/**
 * The attempt that the calling code belongs to; none in a `describe` body, `beforeAll` or `afterAll`.
 * What a serial test has left behind, such as a server, works for whichever test is running,
 * unless it timed out: then that is its own body, still going.
 */
export function currentAttempt(): Attempt | undefined {
  const owner = tracedAttempt();
  if (owner && !owner.isOver) return owner;
  return owner?.hasTimedOut || owner?.test.concurrent || state.concurrent.size > 0 ? undefined : state.serial;
}

function tracedAttempt(): Attempt | undefined {
  const mark = state.marks?.getStore()?.();
  // A serial test's mark stays on Jest's own loop, and so on the hooks that follow it.
  if (!state.identify) return mark?.isOver && !mark.test.concurrent ? undefined : mark;
  const test = state.identify();
  return test && (mark?.test === test ? mark : state.unmarked.get(test));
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
    `${what} came too late: its test, ${print(titlesOf(owner.test).join(" "))}, has timed out. ` +
      "Give the test a longer timeout, or make it end sooner.",
  );
}

/** Says how to trace code to its test: by Jest's function, or else by marks if some tests are concurrent. */
export function traceBy(identify: typeof state.identify, hasConcurrentTests: boolean): void {
  state.identify = identify;
  if (!identify && hasConcurrentTests) marks();
}

/** Whether async contexts are being followed anyway, so that following one more changes nothing. */
export function followsAsyncContexts(): boolean {
  return state.identify !== undefined || state.marks !== undefined;
}

function marks(): AsyncLocalStorage<() => Attempt> {
  return (state.marks ??= new (load("node:async_hooks").AsyncLocalStorage)());
}

/** Spares the worker's later files the cost of the marks. */
export function stopMarking(): void {
  state.marks?.disable();
}

/** A retry still has the status of the attempt before it. */
export function isBeingRetried(test: CircusTest): boolean {
  return test.invocations > 1 && state.open.has(test);
}

/** Says that Jest will call this test's body before it reaches the test, and look at failures only then. */
export function expectEarlyCall(test: CircusTest): void {
  state.heldBack.set(test, []);
}

export function isCalledEarly(test: CircusTest): boolean {
  return state.heldBack.has(test);
}

/** The test's attempt that has not ended, which is a new one if there is none. */
export function attemptOf(test: CircusTest): Attempt {
  let attempt = state.open.get(test);
  if (!attempt) state.open.set(test, (attempt = new Attempt(test, state.heldBack.get(test))));
  return attempt;
}

/** Makes the calling code, and all that follows from it, part of `attempt`. */
export function enter(attempt: Attempt): void {
  const { test } = attempt;
  if (test.concurrent) state.concurrent.add(attempt);
  else state.serial = attempt;
  if (!state.identify) state.marks?.enterWith(() => attempt);
  else if (state.unmarked.get(test)?.hasTimedOut) marks().enterWith(() => attempt);
  else state.unmarked.set(test, attempt);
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
  leave(attempt);
  state.open.delete(test);
  if (!attempt.hasTimedOut && !test.concurrent && state.unmarked.get(test) === attempt) state.unmarked.delete(test);
  return attempt;
}
