import type { MatcherState } from "expect";
import { jestExpect } from "../circus/globals";
import { circus, type CircusTest } from "../circus/state";
import { isTimeout, skipIn, thrownIn, withoutSkip, type Mark } from "./failures";
import type { Teardown, Lifetime } from "./teardowns";

/** Timers and the clock may disagree by this many milliseconds. */
const JITTER = 2;

/** Anything can be thrown, even `undefined`. */
export interface Failure {
  readonly error: unknown;
}

/** One run of one test. A retry is a new attempt. */
export class Attempt implements Lifetime {
  readonly teardowns: Teardown[] = [];
  /** Run when the test is over. Each may return an error that fails it. A skip counts as `hasFailed`. */
  readonly lastChecks: ((hasFailed: boolean) => Error | undefined)[] = [];
  depth = 0;
  readonly endingHook = "afterEach";
  /** Whether the `afterEach` hooks or the teardowns have begun. */
  isPastBody = false;
  isOver = false;
  hasTimedOut = false;
  /** Whether an `aroundEach` has started and has yet to call `run()`. */
  isBeforeRun = false;
  /** Whether `fail` was called. */
  hasOwnFailures = false;
  /** Its `aroundEach` functions, once they have started. */
  wrapping: { finish(): Promise<void> } | undefined;
  /** Set once its teardowns and wrappers have been told to end. */
  ending: { readonly done: Promise<void> | undefined } | undefined;
  runningTeardown: Teardown | undefined;
  /** What a concurrent body threw on Jest 29, which records that only when it reaches the test. */
  thrown: Failure | undefined;

  /**
   * @param pendingErrors Collects failures until the test ends, for a test that Jest 29 calls before it reaches it.
   * @param earlierFailure What an earlier try of this test failed with.
   */
  constructor(
    readonly test: CircusTest,
    private readonly pendingErrors?: unknown[],
    readonly earlierFailure?: Failure,
  ) {}

  /** How many milliseconds the body may take. */
  get bodyTimeLimit(): number {
    return this.test.timeout || hookTimeout();
  }

  /** The same for a wrapper, set-up or teardown. A concurrent test has no hooks, so its own timeout counts too. */
  get timeLimit(): number {
    return Math.max(hookTimeout(), this.test.concurrent ? this.bodyTimeLimit : 0);
  }

  /** Adds a failure without interrupting the test. A body that has yet to start is not run. */
  fail(error: unknown): void {
    this.hasOwnFailures = true;
    (this.pendingErrors && !this.isOver ? this.pendingErrors : this.test.errors).push([error, this.test.asyncError]);
  }

  /** Why the test was skipped while it ran, if it was. */
  get skip(): Mark | undefined {
    return skipIn(this.entries.find(skipIn));
  }

  /** The first failure so far. Those of snapshots wait in `expect`'s state until the test ends. */
  get failure(): Failure | undefined {
    return this.firstFailure(jestExpect().getState());
  }

  /** The same once the hooks are over, when `expect.assertions` can be judged too. Jest does that later still. */
  get finalFailure(): Failure | undefined {
    const state = jestExpect().getState();
    return this.firstFailure(state) ?? (this.test.concurrent || this.skip ? undefined : wrongAssertionCount(state));
  }

  private firstFailure({ suppressedErrors }: MatcherState): Failure | undefined {
    const own = this.skip ? withoutSkip(this.entries) : this.entries;
    const failures = own.length > 0 ? own : suppressedErrors;
    return failures.length > 0 ? { error: thrownIn(failures[0]) } : undefined;
  }

  private get entries(): unknown[] {
    const { thrown, test, pendingErrors } = this;
    if (!thrown && !pendingErrors) return test.errors;
    return [...(thrown ? [[thrown.error]] : []), ...test.errors, ...(pendingErrors ?? [])];
  }

  /** Runs the last checks that were added after the first `kept`. */
  check(kept = 0): void {
    if (this.lastChecks.length === kept) return;
    const hasFailed = this.entries.length > 0 || this.failure !== undefined;
    for (const check of this.lastChecks.splice(kept)) {
      const error = check(hasFailed);
      if (error) this.fail(error);
    }
  }

  close(): void {
    const { test, runningTeardown } = this;
    if (test.errors.length > 0 || test.failing) {
      const tookAllItsTime = (test.duration ?? 0) + JITTER >= this.bodyTimeLimit;
      this.hasTimedOut ||= tookAllItsTime || test.errors.some(isTimeout);
    }
    if (runningTeardown) this.fail(runningTeardown.overdue(this.bodyTimeLimit));
    this.runningTeardown = undefined;
    this.check();
    this.isOver = true;
    if (this.pendingErrors) test.errors.push(...this.pendingErrors);
  }
}

function wrongAssertionCount(state: MatcherState): Failure | undefined {
  const { assertionCalls, expectedAssertionsNumber: wanted, isExpectingAssertions } = state;
  const isWrong = typeof wanted === "number" ? assertionCalls !== wanted : isExpectingAssertions && !assertionCalls;
  return isWrong ? { error: new Error("The test did not make the assertions that it announced.") } : undefined;
}

/** How long Jest waits for a hook, in milliseconds. */
export function hookTimeout(): number {
  return circus().testTimeout;
}
