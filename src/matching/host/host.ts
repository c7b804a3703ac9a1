import { AsyncScope } from "../../base/async/async-scope";
import type { Eventually } from "../../base/async/eventually";
import type { CallSite } from "../../base/errors/call-site";
import { isInSandbox } from "../../base/modules/load";
import { sharedState } from "../../base/modules/state";
import { warn } from "../../failures/warnings";
import { lateFailure, uncounted, uncountedSync, userTesters, type MatcherContext } from "../../jest/expect";
import { withoutSnapshotUpdates } from "../../jest/snapshots";
import type { Comparison } from "../compose/comparison";
import type { AssertionContext, Host } from "../types/core";
import type { EqualityTester } from "../types/hooks";
import { compareWithHandles, resolveHandle } from "./handles";

/** The assertion whose `assert` hook is running. */
const asserting = sharedState("assert hooks", () => new AsyncScope<AssertionContext>());

/** Serves the matcher core from the `this` that `expect` gives a matcher. */
export class ExpectHost implements Host {
  constructor(readonly context: MatcherContext) {}

  equals(comparison: Comparison, received: unknown, expected: unknown, testers: readonly EqualityTester[]): boolean {
    const { equals, customTesters, utils } = this.context;
    const all = [...customTesters, ...testers, utils.iterableEquality];
    return compareWithHandles(comparison, expected, () => equals(received, expected, all), isTrue);
  }

  combineTesters(testers?: readonly EqualityTester[]): EqualityTester {
    return userTesters(testers);
  }

  resolve(expected: unknown, received: unknown): unknown {
    return resolveHandle(expected, received);
  }

  runMatch<Result>(hook: () => Result): Result {
    return uncountedSync(hook);
  }

  colour(side: "received" | "expected", text: string): string {
    return this.context.utils[side === "received" ? "RECEIVED_COLOR" : "EXPECTED_COLOR"](text);
  }

  warn(problem: string, cure: string, at?: CallSite): void {
    warn({ problem, cure, at });
  }

  lateFailure(): ReturnType<Host["lateFailure"]> {
    return lateFailure(this.context);
  }

  runAssert(hook: () => unknown, assertion: AssertionContext): Eventually<unknown> {
    return uncounted(() => {
      if (!assertion.mayApprove) return asserting.run(assertion, () => withoutApproving(hook));
      return assertion.isNegated ? asserting.run(assertion, hook) : hook();
    });
  }
}

/** Runs `work` so that `-u` stores none of Jest's snapshots. */
export function withoutApproving(work: () => unknown): unknown {
  return isInSandbox ? withoutSnapshotUpdates(work) : work();
}

const isTrue = (result: boolean): boolean => result;

/** The context at the top of an `expect` call. */
export function startAssertion(context: MatcherContext): AssertionContext {
  const outer = asserting.current;
  return {
    host: new ExpectHost(context),
    promise: (context.promise ?? "") as AssertionContext["promise"],
    isNegated: outer?.isNegated ?? false,
    mayApprove: outer?.mayApprove ?? true,
    isExplaining: false,
    history: {},
    sharedCall: undefined,
  };
}
