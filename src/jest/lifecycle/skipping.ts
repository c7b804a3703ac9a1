import { sharedState } from "../../base/modules/state";
import { willRun } from "../circus/filters";
import type { Scope } from "../circus/scopes";
import type { CircusTest } from "../circus/state";
import type { Attempt } from "./attempt";
import { observe, reportUnsupportedJest } from "./run-events";

const state = sharedState("skipping", () => ({ isAsking: false, answers: new WeakMap<CircusTest, boolean>() }));

/** Asks about each test that is about to run. What `shouldSkip` throws fails that test. */
export function skipTestsWhere(shouldSkip: (test: Scope) => boolean): void {
  if (state.isAsking) return;
  state.isAsking = true;
  observe({
    starting(attempt: Attempt): void {
      const { test } = attempt;
      // Skipping a retry, or a test whose `beforeAll` has failed, would hide that failure.
      if (state.answers.has(test) || test.errors.length > 0 || !willRun(test)) return;
      try {
        state.answers.set(test, shouldSkip(test));
        if (state.answers.get(test)) test.mode = "skip";
      } catch (error) {
        attempt.fail(error);
      }
    },
    ended({ test }: Attempt, hasRun: boolean): void {
      if (hasRun && state.answers.get(test)) reportUnsupportedJest("the `mode` of each test in jest-circus");
    },
  });
}
