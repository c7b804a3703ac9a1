import { misuse } from "../base/errors/misuse";
import { sharedState } from "../base/modules/state";
import { requireRunner, titlesOf, type Scope } from "../jest/circus";
import { currentAttempt, isUntraceable, throwIfTimedOut, type Attempt } from "../jest/lifecycle";
import { tagsOf } from "./tags";

/**
 * What {@link currentTest} says of a test. It holds what was true at the call, and does not change.
 *
 * @example
 * ```ts
 * import { currentTest, type CurrentTest } from "jest-behaves";
 *
 * const folderFor = ({ titles }: CurrentTest): string => titles.join("/");
 *
 * describe("cart", () => {
 *   it("adds", () => expect(folderFor(currentTest())).toMatch(/cart\/adds$/));
 * });
 * ```
 */
export interface CurrentTest {
  /** The titles of its `describe`s, outermost first, and then its own. */
  readonly titles: string[];
  /** Its {@link tags}, without `@`, outermost first and each once. */
  readonly tags: string[];
  /**
   * Whether it has failed so far in this try, in a snapshot too. Jest checks `expect.assertions` only after the
   * last hook, so that does not show here. A {@link skip} is no failure.
   */
  readonly failed: boolean;
}

const state = sharedState<{ upcoming?: Scope | undefined }>("upcoming test", () => ({}));

/**
 * Describes the running test: its titles, its tags, and whether it has failed. It works in a test, its hooks, its
 * wrappers and its teardowns, also in concurrent and retried tests. In the condition of {@link skipWhen}, it
 * describes the test that is about to start.
 *
 * @remarks
 * Before Jest 30.5, a serial test that has timed out and goes on running is taken for the test that follows it.
 *
 * @throws In a `describe` body, a `beforeAll` or an `afterAll`; in a test that has timed out; and in a callback
 * that cannot be traced to one of the concurrent tests that are running.
 * @example
 * ```ts
 * import { currentTest } from "jest-behaves";
 *
 * afterEach(() => {
 *   const { failed, titles } = currentTest();
 *   if (failed) console.log(`Keeping the files of ${titles.join(" ")}`);
 * });
 *
 * it("knows its tags @fast", () => expect(currentTest()).toMatchObject({ tags: ["fast"], failed: false }));
 * ```
 */
export function currentTest(): CurrentTest {
  const advice = "Call it in a test, a beforeEach, an afterEach, an aroundEach or a teardown.";
  const { test, failure } = state.upcoming
    ? { test: state.upcoming, failure: undefined }
    : requireAttempt("currentTest", advice);
  return { titles: titlesOf(test), tags: tagsOf(test), failed: failure !== undefined };
}

/** Runs `work`, in which `currentTest()` is a test that has yet to start. */
export function withUpcomingTest<Result>(test: Scope, work: () => Result): Result {
  state.upcoming = test;
  try {
    return work();
  } finally {
    state.upcoming = undefined;
  }
}

/** The attempt that the calling code belongs to, or an error that says why there is none. */
export function requireAttempt(call: string, advice: string): Attempt {
  const attempt = state.upcoming ? undefined : currentAttempt();
  if (attempt) return attempt;
  requireRunner(call);
  throwIfTimedOut(`A call of ${call}`);
  throw misuse(
    isUntraceable() && !state.upcoming
      ? `${call} was called in a callback that cannot be traced to one of the concurrent tests that are running. ` +
          "Call it in the test itself."
      : `${call} was called while no test was running. ${advice}`,
  );
}
