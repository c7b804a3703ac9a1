import { isList } from "../../base/objects/type-checks";
import { jestExpect } from "../circus/globals";
import { circus, type CircusTest } from "../circus/state";
import type { Teardown, Lifetime } from "./teardowns";

/** Timers and the clock may disagree by this many milliseconds. */
const JITTER = 2;

/** One run of one test. A retry is a new attempt. */
export class Attempt implements Lifetime {
  readonly teardowns: Teardown[] = [];
  /** Run when the test is over. Each may return an error that fails it. */
  readonly lastChecks: ((hasFailed: boolean) => Error | undefined)[] = [];
  depth = 0;
  isOver = false;
  hasTimedOut = false;
  /** Whether an `aroundEach` has started and has yet to call `run()`. */
  isBeforeRun = false;
  /** Whether `fail` was called. */
  hasOwnFailures = false;
  runningTeardown: Teardown | undefined;
  /** What a concurrent body threw on Jest 29, which records that only when it reaches the test. */
  thrown: { error: unknown } | undefined;

  /** @param earlyFailures Collects failures until the test ends, for a test that Jest 29 calls before it reaches it. */
  constructor(
    readonly test: CircusTest,
    private readonly earlyFailures?: unknown[],
  ) {}

  get isHeld(): boolean {
    return this.isBeforeRun;
  }

  /** How many milliseconds the body may take. */
  get bodyTimeLimit(): number {
    return this.test.timeout || hookTimeout();
  }

  /** How many milliseconds a step around the body may take. A concurrent test has no hooks, so its own timeout covers them too. */
  get timeLimit(): number {
    return Math.max(hookTimeout(), this.test.concurrent ? this.bodyTimeLimit : 0);
  }

  /** Adds a failure without interrupting the test. A body that has yet to start is not run. */
  fail(error: unknown): void {
    this.hasOwnFailures = true;
    (this.earlyFailures && !this.isOver ? this.earlyFailures : this.test.errors).push([error, this.test.asyncError]);
  }

  /** The first failure so far. Those of snapshots wait in `expect`'s state until the test ends. */
  get failure(): { error: unknown } | undefined {
    const entries = [...this.test.errors, ...(this.earlyFailures ?? []), ...jestExpect().getState().suppressedErrors];
    return this.thrown ?? (entries.length > 0 ? { error: thrownIn(entries[0]) } : undefined);
  }

  /** Runs the last checks that were added after the first `kept`. */
  check(kept = 0): void {
    if (this.lastChecks.length === kept) return;
    const hasFailed = this.test.errors.length > 0 || this.thrown !== undefined;
    for (const check of this.lastChecks.splice(kept)) {
      const error = check(hasFailed);
      if (error) this.fail(error);
    }
  }

  close(): void {
    const { test, runningTeardown } = this;
    if (test.errors.length > 0 || test.failing) {
      const tookAllItsTime = (test.duration ?? 0) + JITTER >= this.bodyTimeLimit;
      this.hasTimedOut ||= tookAllItsTime || test.errors.map(thrownIn).some(isTimeout);
    }
    if (runningTeardown) this.fail(runningTeardown.overdue(this.bodyTimeLimit));
    this.runningTeardown = undefined;
    this.check();
    this.isOver = true;
    if (this.earlyFailures) test.errors.push(...this.earlyFailures);
  }
}

function thrownIn(entry: unknown): unknown {
  return isList(entry) ? entry[0] : entry;
}

function isTimeout(thrown: unknown): boolean {
  return typeof thrown === "string" && thrown.startsWith("Exceeded timeout of ");
}

/** How long Jest waits for a hook, in milliseconds. */
export function hookTimeout(): number {
  return circus().testTimeout;
}
