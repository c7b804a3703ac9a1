import { CallSite } from "../base/errors/call-site";
import { requireNonGenerator, requireFunction, requireTimeout } from "../base/errors/misuse";
import { requireCollecting } from "../jest/circus";
import { addWrapper } from "../jest/lifecycle";

/**
 * Wraps each test of the current `describe`: its hooks, its body and its teardowns run in `run()`,
 * and in the async context that it is called in. `run()` rejects if the test failed.
 *
 * @param timeout How many milliseconds it may take before `run()`, and again after it.
 * @example
 * aroundEach((run) => db().transaction(run));
 */
export function aroundEach(around: (run: () => Promise<void>) => unknown, timeout?: number): void {
  requireCollecting("aroundEach");
  requireFunction("aroundEach", "a function that takes `run`", around, "Write async (run) => { await run(); }.");
  requireNonGenerator("The function of aroundEach", around);
  requireTimeout("aroundEach", timeout);
  addWrapper({ around, timeout, site: new CallSite() });
}
