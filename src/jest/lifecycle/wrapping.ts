import type { AsyncResource } from "node:async_hooks";
import { ignoreRejection, settle, type Eventually } from "../../base/async/eventually";
import { startTimer } from "../../base/async/time-limit";
import { trackAwait } from "../../base/async/track-await";
import type { CallSite } from "../../base/errors/call-site";
import { misuse } from "../../base/errors/misuse";
import { load } from "../../base/modules/load";
import { getOrCreate, sharedState } from "../../base/modules/state";
import { jestExpect } from "../circus/globals";
import { currentScope, enclosingScopes, type Scope } from "../circus/scopes";
import type { CircusHook } from "../circus/state";
import { unsupportedJest } from "../unsupported";
import { calledWithin } from "./async-context";
import type { Attempt } from "./attempts";
import { failFileOnce } from "./run-events";
import { wrapTestsWith, type Wrapped } from "./steps";
import { runTeardowns } from "./teardowns";

/** One call of `aroundEach`. */
export interface Wrapper {
  readonly around: (run: () => Promise<void>) => unknown;
  readonly timeout: number | undefined;
  readonly site: CallSite;
}

const declared = sharedState("wrappers", () => new WeakMap<Scope, Wrapper[]>());

/** Wraps each test of the current `describe`. */
export function addWrapper(wrapper: Wrapper): void {
  getOrCreate(declared, currentScope(), () => []).push(wrapper);
  const byDescribe = new Map<Scope, Wrapper[]>();
  wrapTestsWith((attempt, called) => {
    const wrappers = getOrCreate(byDescribe, attempt.test.parent, () => wrappersAround(attempt.test));
    return wrappers.length === 0 ? undefined : new Wrapping(attempt, wrappers, called()).start();
  });
}

function wrappersAround(test: Scope): Wrapper[] {
  const scopes = enclosingScopes(test).reverse();
  return scopes.flatMap((scope) => declared.get(scope) ?? []);
}

/** The wrappers of one attempt. They stay suspended in `run()` while Jest calls the hooks and the body. */
class Wrapping implements Wrapped {
  private context: AsyncResource | undefined;
  private whole!: Promise<void>;
  private letStart: (() => void) | undefined;
  private letEnd: (() => void) | undefined;
  /** What `run()` has rejected with. The test has those failures already. */
  private readonly passedOn: unknown[] = [];

  constructor(
    private readonly attempt: Attempt,
    private readonly wrappers: readonly Wrapper[],
    private readonly called: readonly Pick<CircusHook, "fn">[],
  ) {}

  /** Ends when the innermost `run()` is called, or the wrappers have ended without that. */
  start(): Eventually<Wrapped> {
    this.attempt.isHeld = true;
    this.whole = this.level(0);
    if (this.context) return this;
    return new Promise((resolve) => {
      this.letStart = () => resolve(this);
      void this.whole.then(this.letStart);
    });
  }

  inside<Result>(work: () => Result): Result {
    return this.context ? this.context.runInAsyncScope(work) : work();
  }

  finish(): Promise<void> {
    const { attempt } = this;
    this.letEnd?.();
    return this.whole.then(() => (attempt.teardowns.length > 0 ? runTeardowns(attempt) : undefined));
  }

  private async level(index: number): Promise<void> {
    const { attempt } = this;
    const [wrapper, earlierChecks] = [this.wrappers[index], attempt.lastChecks.length];
    attempt.depth = index + 1;
    await (wrapper ? this.callWrapper(wrapper, index) : this.letJestRun());
    if (attempt.teardowns.length > 0) await runTeardowns(attempt, index + 1);
    attempt.check(earlierChecks);
    attempt.depth = index;
  }

  private letJestRun(): Promise<void> {
    const { attempt, called } = this;
    const context = (this.context = new (load("node:async_hooks").AsyncResource)("aroundEach"));
    let wasCalled = false;
    const originals = called.map(({ fn }) => fn);
    const standIns = called.map((each) => (each.fn = calledWithin(context, each.fn, () => (wasCalled = true))));
    attempt.isHeld = false;
    this.letStart?.();
    return new Promise((resolve) => {
      this.letEnd = () => {
        const isUntouched = called[0]?.fn === standIns[0];
        if (!wasCalled && isUntouched && !attempt.failure)
          failFileOnce(unsupportedJest("the `fn` of each test in jest-circus"));
        called.forEach((each, index) => (each.fn = originals[index] as CircusHook["fn"]));
        resolve();
      };
    });
  }

  private callWrapper({ around, site, timeout = this.attempt.timeLimit }: Wrapper, index: number): Promise<void> {
    const complaint = (problem: string): Error => misuse(`The aroundEach at ${String(site)} ${problem}`, site);
    return new Promise((resolve) => {
      let inner: Promise<void> | undefined;
      let [hasEnded, isAwaited, isSettled] = [false, false, false];
      const end = (errors: unknown[]): void => {
        if (hasEnded) return;
        hasEnded = true;
        stopClock?.();
        for (const error of errors) this.fail(error);
        resolve(inner);
      };
      const startClock = (part: string): (() => void) =>
        startTimer(timeout, () => {
          this.attempt.hasTimedOut = true;
          end([complaint(`exceeded its timeout of ${timeout} ms ${part} run(). ${LONGER}`)]);
        });
      const run = (): Promise<void> => {
        if (inner || hasEnded) return this.refuseRun(complaint(inner ? CALLED_TWICE : CALLED_LATE));
        stopClock?.();
        const outcome = (inner = this.level(index + 1)).then(() => {
          isSettled = true;
          if (!hasEnded) stopClock = startClock("after");
          this.throwIfFailed();
        });
        return trackAwait(outcome, 0, () => (isAwaited = true));
      };
      let stopClock: (() => void) | undefined;
      const onReturn = (): void => end(isAwaited && isSettled ? [] : [complaint(inner ? NOT_AWAITED : NOT_CALLED)]);
      void settle(
        () => around(run),
        onReturn,
        (error) => end([error]),
      );
      if (!inner && !hasEnded) stopClock = startClock("before it called");
    });
  }

  private fail(error: unknown): void {
    if (!this.passedOn.includes(error)) this.attempt.fail(error);
  }

  private refuseRun(error: Error): Promise<never> {
    if (!this.attempt.isOver) this.fail(error);
    this.passedOn.push(error);
    const refusal = Promise.reject(error);
    ignoreRejection(refusal);
    return refusal;
  }

  private throwIfFailed(): void {
    const failure = this.attempt.failure ?? (this.attempt.test.concurrent ? undefined : wrongAssertionCount());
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

/** Jest itself counts only after the last hook. */
function wrongAssertionCount(): { error: Error } | undefined {
  const { assertionCalls, expectedAssertionsNumber: wanted, isExpectingAssertions } = jestExpect().getState();
  const isWrong = typeof wanted === "number" ? assertionCalls !== wanted : isExpectingAssertions && !assertionCalls;
  return isWrong ? { error: new Error("The test did not make the assertions that it announced.") } : undefined;
}
