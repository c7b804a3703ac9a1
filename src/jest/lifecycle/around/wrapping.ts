// Runs the `aroundEach` functions of one attempt. Jest calls hooks and bodies itself, so `run()` cannot call them.
// It returns a promise that stays pending while Jest does, and lends them the async context that it was called in.
import type { AsyncResource } from "node:async_hooks";
import { ignoreRejection, settle, type Eventually } from "../../../base/async/eventually";
import { trackAwait } from "../../../base/async/track-await";
import type { CallSite } from "../../../base/errors/call-site";
import { misuse } from "../../../base/errors/misuse";
import { load } from "../../../base/modules/load";
import type { CircusHook } from "../../circus/state";
import type { Attempt } from "../attempt";
import { bindToCurrentTest } from "../current-attempt";
import { reportUnsupportedJest } from "../run-events";
import { runTeardowns } from "../teardowns";
import { calledWithin } from "./async-context";
import { startClock } from "./clock";

/** One call of `aroundEach`. */
export interface Wrapper {
  readonly around: (run: () => Promise<void>) => unknown;
  readonly timeout: number | undefined;
  readonly site: CallSite;
}

/** A hook or a test's body, whose `fn` may be replaced. */
export type Callee = Pick<CircusHook, "fn">;

export class Wrapping {
  /** `run()` may be called in another test's async context, as by a pool that an earlier test opened. */
  private readonly asThisTest = bindToCurrentTest();
  private context: AsyncResource | undefined;
  private whole!: Promise<void>;
  private letStart: (() => void) | undefined;
  private letEnd: (() => void) | undefined;
  /** What `run()` has rejected with. The test has those failures already. */
  private readonly passedOn: unknown[] = [];

  constructor(
    private readonly attempt: Attempt,
    private readonly wrappers: readonly Wrapper[],
    private readonly callees: readonly Callee[],
  ) {}

  /** Ends when the innermost `run()` is called, or the wrappers have ended without that. */
  start(): Eventually<void> {
    this.attempt.isBeforeRun = true;
    this.whole = this.level(0);
    if (this.context) return;
    return new Promise((resolve) => {
      this.letStart = resolve;
      void this.whole.then(resolve);
    });
  }

  /** Calls `work` in the async context that the innermost `run()` was called in. */
  inside<Result>(work: () => Result): Result {
    return this.context ? this.context.runInAsyncScope(work) : work();
  }

  /** Settles the innermost `run()`, and waits for the wrappers to end. */
  finish(): Promise<void> {
    const { attempt } = this;
    this.letEnd?.();
    return this.whole.then(() => (attempt.teardowns.length > 0 ? runTeardowns(attempt) : undefined));
  }

  /** Runs the wrapper at `index` and all that is inside it, then tears down what was built there. */
  private async level(index: number): Promise<void> {
    const { attempt } = this;
    const wrapper = this.wrappers[index];
    const earlierChecks = attempt.lastChecks.length;
    attempt.depth = index + 1;
    await (wrapper ? this.callWrapper(wrapper, index) : this.letJestRun());
    if (attempt.teardowns.length > 0) await runTeardowns(attempt, index + 1);
    attempt.check(earlierChecks);
    attempt.depth = index;
  }

  private letJestRun(): Promise<void> {
    const { attempt, callees } = this;
    const context = (this.context = new (load("node:async_hooks").AsyncResource)("aroundEach"));
    let wasCalled = false;
    const originals = callees.map(({ fn }) => fn);
    const proxies = callees.map((each) => (each.fn = calledWithin(context, each.fn, () => (wasCalled = true))));
    attempt.isBeforeRun = false;
    this.letStart?.();
    return new Promise((resolve) => {
      this.letEnd = () => {
        const isUntouched = callees[0]?.fn === proxies[0];
        if (!wasCalled && isUntouched && !attempt.failure && !attempt.skip)
          reportUnsupportedJest("the `fn` of each test in jest-circus");
        callees.forEach((each, index) => (each.fn = originals[index] as CircusHook["fn"]));
        resolve();
      };
    });
  }

  private callWrapper({ around, site, timeout = this.attempt.timeLimit }: Wrapper, index: number): Promise<void> {
    const misused = (problem: string): Error => misuse(`The aroundEach at ${String(site)} ${problem}`, site);
    return new Promise((resolve) => {
      let inner: Promise<void> | undefined;
      let hasEnded = false;
      let isAwaited = false;
      let isSettled = false;
      const end = (errors: unknown[]): void => {
        if (hasEnded) return;
        hasEnded = true;
        stopClock?.();
        for (const error of errors) this.fail(error);
        resolve(isSettled ? undefined : inner);
      };
      const timePart = (part: string): (() => void) =>
        startClock(timeout, () => {
          this.attempt.hasTimedOut = true;
          end([misused(`exceeded its timeout of ${timeout} ms ${part} run(). ${LONGER}`)]);
        });
      const run = (): Promise<void> => {
        if (inner || hasEnded) return this.rejectRun(misused(inner ? CALLED_TWICE : CALLED_LATE));
        stopClock?.();
        const outcome = (inner = this.asThisTest(() => this.level(index + 1))).then(() => {
          isSettled = true;
          if (!hasEnded) stopClock = timePart("after");
          this.throwIfFailed();
        });
        return trackAwait(outcome, 0, () => (isAwaited = true));
      };
      let stopClock: (() => void) | undefined;
      const onReturn = (): void => end(isAwaited && isSettled ? [] : [misused(inner ? NOT_AWAITED : NOT_CALLED)]);
      void settle(
        () => around(run),
        onReturn,
        (error) => end([error]),
      );
      if (!inner && !hasEnded) stopClock = timePart("before it called");
    });
  }

  private fail(error: unknown): void {
    if (!this.passedOn.includes(error)) this.attempt.fail(error);
  }

  private rejectRun(error: Error): Promise<never> {
    if (!this.attempt.isOver) this.fail(error);
    this.passedOn.push(error);
    const rejection = Promise.reject(error);
    ignoreRejection(rejection);
    return rejection;
  }

  private throwIfFailed(): void {
    const failure = this.attempt.finalFailure;
    if (!failure) return;
    // Jest gives a timeout as bare text.
    const error = typeof failure.error === "string" ? new Error(failure.error) : failure.error;
    this.passedOn.push(error);
    throw error;
  }
}

const LONGER = "If it needs longer, pass a timeout as its second argument.";
const NOT_CALLED = "ended without calling run(), so the test did not run. Call it and await it; to skip, use skipWhen.";
const NOT_AWAITED = "ended without awaiting run(). Put `await` or `return` before it.";
const CALLED_TWICE = "called run() twice. A test runs once; to try it again, use jest.retryTimes.";
const CALLED_LATE = "called run() after it had ended. Return a promise that waits for run().";
