import { misuse, requireAtMost } from "../base/errors/misuse";
import { skipAttempt } from "../jest/lifecycle";
import { requireAttempt } from "./current-test";
import { markWithReason } from "./reasons";

/**
 * Ends the running test, which Jest then reports as skipped. Call it in a test or its `beforeEach`, when only
 * running code can tell that the test does not apply.
 *
 * @remarks
 * - The test's `afterEach` hooks and teardowns still run, and the `run()` of an {@link aroundEach} resolves.
 * - It also works in a lazy value that the test reads, and in an `aroundEach` before `run()`.
 * - It ends the test by throwing. If that is caught, the code goes on, and the test is still skipped.
 * - It hides no failure. A test that failed before it, after it or in an earlier try stays failed.
 * - Skipping wins over `test.failing` and `mark.failing`.
 * - `expect.assertions` does not apply to a skipped test, and the test is not retried.
 * - The test's snapshots and golden files are not called obsolete. From the call on, none is written, even under `-u`.
 * - In a callback of a test that takes `done`, pass on what it throws:
 *   `try { skip("why"); } catch (error) { done(error); }`.
 *
 * To decide before any hook has run, use {@link skipWhen}. For tests that you cannot edit, use {@link mark}.
 *
 * @param reason Why. The command `jest-behaves` lists it after the run.
 * @throws A plain error if the reason is empty, if no test is running, or if the test's body has ended, as in an
 * `afterEach` or a teardown.
 * @example
 * ```ts
 * import { skip } from "jest-behaves";
 *
 * const store: { expire?: (key: string) => boolean } = {};
 *
 * it("expires a key", () => {
 *   if (!store.expire) skip("this store has no clock");
 *   expect(store.expire("a")).toBe(true);
 * });
 * it("is an object", () => expect(store).toEqual({}));
 * ```
 */
export function skip(reason: string): never;
export function skip(...args: unknown[]): never {
  const attempt = requireAttempt(
    "skip",
    "Call it in a test or a beforeEach. To skip from outside, use skipWhen or mark.skip.",
  );
  requireAtMost("skip", 1, args, "To skip on a condition, write if (condition) skip(reason).");
  const mark = markWithReason("skip", "skip", args[0]);
  if (attempt.isPastBody && !attempt.skip)
    throw misuse(
      "skip was called after the test's body had ended, so there is nothing left to skip. " +
        "Call it in the test or a beforeEach.",
    );
  throw skipAttempt(attempt, mark);
}
