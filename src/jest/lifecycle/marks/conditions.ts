import { sharedState } from "../../../base/modules/state";
import { willRun } from "../../circus/filters";
import type { Scope } from "../../circus/scopes";
import type { CircusTest } from "../../circus/state";
import type { Attempt } from "../attempt";
import type { Mark } from "../failures";
import { observe } from "../run-events";
import { markTests } from "./marks";

const state = sharedState("skipping", () => ({ isAsking: false, answered: new WeakSet<CircusTest>() }));

/** As each test is about to run, skips it if `markOf` gives a mark. What `markOf` throws fails the test. */
export function skipTestsWhere(markOf: (test: Scope) => Mark | undefined): void {
  if (state.isAsking) return;
  state.isAsking = true;
  observe({
    starting(attempt: Attempt): void {
      const { test } = attempt;
      // Skipping a retry, or a test whose `beforeAll` has failed, would hide that failure.
      if (state.answered.has(test) || test.errors.length > 0 || !willRun(test)) return;
      try {
        const mark = markOf(test);
        state.answered.add(test);
        if (mark) markTests(test, mark);
      } catch (error) {
        attempt.fail(error);
      }
    },
  });
}
