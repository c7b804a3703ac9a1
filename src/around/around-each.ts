import { CallSite } from "../base/errors/call-site";
import { requireNonGenerator, requireFunction, requireTimeout } from "../base/errors/misuse";
import { requireCollecting } from "../jest/circus";
import { addWrapper } from "../jest/lifecycle";

/**
 * Wraps each test of the current `describe` in a function of yours, such as a database transaction. The test's
 * `beforeEach` hooks, body, `afterEach` hooks and teardowns all happen inside `run()`, in the async context that it is
 * called in.
 *
 * @remarks
 * - It holds for plain, concurrent and retried tests, in rows, and in shared groups and contexts.
 * - Outer wrappers go round inner ones. Every wrapper goes round every hook, wherever that is written.
 * - `run()` rejects if the test failed, in a snapshot too, so clean up in a `finally`. Catching the error does not
 *   make the test pass, and passing it on does not report it twice.
 * - `run()` resolves if the test called {@link skip}.
 * - The test fails if the function throws, does not call `run`, calls it twice, or does not await it.
 * - `run()` belongs to its own test wherever it is called, as in the callback of a pool that an earlier test opened.
 * - Before `run()` the function can read lazy values, but not eager ones. A value that it builds is torn down after
 *   it ends.
 * - Jest runs no `beforeEach` or `afterEach` hooks for a concurrent test. On Jest 29, the timeout of such a test
 *   also covers its wrappers and teardowns.
 *
 * @param around Gets `run`, and must call it once and wait for it.
 * @param timeout How many milliseconds it may take before `run()`, and again after it. The test's own time does not
 * count. By default, as long as a hook may take.
 * @throws If `around` is no function or is a generator, if `timeout` is no positive number, or if tests are
 * already running.
 * @example
 * ```ts
 * import { AsyncLocalStorage } from "node:async_hooks";
 * import { aroundEach } from "jest-behaves";
 *
 * const transaction = new AsyncLocalStorage<string[]>();
 * aroundEach((run) => transaction.run([], run));
 *
 * beforeEach(() => void transaction.getStore()?.push("a user"));
 * it("sees what its hook inserted", () => expect(transaction.getStore()).toEqual(["a user"]));
 * ```
 */
export function aroundEach(around: (run: () => Promise<void>) => unknown, timeout?: number): void {
  requireCollecting("aroundEach");
  requireFunction("aroundEach", "a function that takes `run`", around, "Write async (run) => { await run(); }.");
  requireNonGenerator("The function of aroundEach", around);
  requireTimeout("aroundEach", timeout);
  addWrapper({ around, timeout, site: new CallSite() });
}
