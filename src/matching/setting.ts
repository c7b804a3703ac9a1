import { AsyncScope } from "../base/async/async-scope";
import type { Eventually } from "../base/async/eventually";
import { sharedState } from "../base/modules/state";
import type { MatcherContext } from "../jest/expect";
import { withoutSnapshotUpdates } from "../jest/snapshots";
import type { SharedCall } from "./shared-call";
import type { MatchContext } from "./types";

/** What surrounds a matcher in its assertion. */
export interface AssertionContext {
  readonly jest: MatcherContext;
  readonly promise: MatchContext["promise"];
  /** Whether something around the matcher is negated, so that its mismatch could pass the assertion. */
  readonly isNegated: boolean;
  /** False where the assertion may pass without the matcher, or has already failed. */
  readonly mayApprove: boolean;
  /** The assertion has failed, and the matcher runs only for the message. */
  readonly isExplaining: boolean;
  /** The same object throughout one assertion. */
  readonly assertion: {
    snapshots?: Set<object>;
    /** How the matchers that cannot be negated came out, where the assertion needs them. */
    unnegatable?: { name: string; pass: boolean }[];
  };
  /** The one call of the function that a compound judges. */
  readonly call: SharedCall | undefined;
}

const asserting = sharedState("assert hooks", () => new AsyncScope<AssertionContext>());

/** The setting at the top of an `expect` call. */
export function settingOf(jest: MatcherContext): AssertionContext {
  const outer = asserting.current;
  return {
    jest,
    promise: (jest.promise ?? "") as AssertionContext["promise"],
    isNegated: outer?.isNegated ?? false,
    mayApprove: outer?.mayApprove ?? true,
    isExplaining: false,
    assertion: {},
    call: undefined,
  };
}

/** The setting for the matchers that one which is judged in `outer` applies to parts of its value. */
export function inside(outer: AssertionContext, negated: boolean): AssertionContext {
  return { ...outer, promise: "", isNegated: outer.isNegated || negated, call: undefined };
}

/** Runs `work` so that its own `expect` calls know what surrounds them. */
export function assertIn<Result>(setting: AssertionContext, work: () => Eventually<Result>): Eventually<Result> {
  if (!setting.mayApprove) return asserting.run(setting, () => withoutSnapshotUpdates(work));
  return setting.isNegated ? asserting.run(setting, work) : work();
}
