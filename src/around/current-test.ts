import { misuse } from "../base/errors/misuse";
import { titlesOf } from "../jest/circus";
import { currentAttempt, isUntraceable, throwIfTimedOut } from "../jest/lifecycle";
import { tagsOf } from "./tags";

export interface CurrentTest {
  /** Those of its `describe`s, outermost first, and then its own. */
  readonly titles: string[];
  readonly tags: string[];
  /** Whether it has failed so far, in this try. */
  readonly failed: boolean;
}

/**
 * The running test, in its body, its hooks and its teardowns.
 *
 * @example
 * afterEach(() => { if (currentTest().failed) saveScreenshot(currentTest().titles); });
 */
export function currentTest(): CurrentTest {
  const attempt = currentAttempt();
  if (attempt) return { titles: titlesOf(attempt.test), tags: tagsOf(attempt.test), failed: !!attempt.failure };
  throwIfTimedOut("A call of currentTest");
  throw misuse(
    isUntraceable()
      ? "currentTest was called in a callback that cannot be traced to one of the concurrent tests that are running. " +
          "Call it in the test itself."
      : "currentTest was called while no test was running. Call it in a test, a beforeEach, an afterEach, " +
          "an aroundEach or a teardown.",
  );
}
