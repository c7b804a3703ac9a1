import { sharedState } from "../../base/modules/state";
import { isFilteredOut } from "../circus/filters";
import type { Scope } from "../circus/scopes";
import type { CircusBlock, CircusTest } from "../circus/state";
import { unsupportedJest } from "../unsupported";
import type { Attempt } from "./attempts";
import { observe, failFileOnce } from "./run-events";

const state = sharedState("skipping", () => ({ isAsking: false, answers: new WeakMap<CircusTest, boolean>() }));

/** Asks about each test that is about to run. What `shouldSkip` throws fails that test. */
export function skipTestsWhere(shouldSkip: (test: Scope) => boolean): void {
  if (state.isAsking) return;
  state.isAsking = true;
  observe({
    starting(attempt: Attempt): void {
      const { test } = attempt;
      // Skipping a retry, or a test whose `beforeAll` has failed, would hide that failure.
      if (state.answers.has(test) || test.errors.length > 0 || !wouldRun(test)) return;
      try {
        state.answers.set(test, shouldSkip(test));
        if (state.answers.get(test)) test.mode = "skip";
      } catch (error) {
        attempt.fail(error);
      }
    },
    ended({ test }: Attempt, hasRun: boolean): void {
      if (hasRun && state.answers.get(test)) failFileOnce(unsupportedJest("the `mode` of each test in jest-circus"));
    },
  });
}

/** The set-up that a condition reads has not run for a test that Jest leaves out by itself. */
function wouldRun(test: CircusTest): boolean {
  const isLeftOut = ({ mode }: CircusBlock | CircusTest): boolean => mode === "skip" || mode === "todo";
  return !isLeftOut(test) && !isLeftOut(test.parent) && !isFilteredOut(test);
}
