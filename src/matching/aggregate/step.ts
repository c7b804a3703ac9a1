import { isThenable } from "../../base/async/eventually";
import { requireFunction, requireText } from "../../base/errors/misuse";
import { print } from "../../base/text/print";
import { mustBeAwaited } from "../../jest/expect";
import { labelled, openSteps } from "./step-labels";

/**
 * Runs `work` and returns its result. A failure inside gains the line `In step: <label>`, with the labels of the
 * steps around it first.
 *
 * @remarks
 * - If `work` returns a promise or another thenable, `step` returns a promise. A test that does not await it fails.
 * - Your error is left as it is. What is thrown is another object with the longer message, and the same class and
 *   fields. Its getters and methods ask the original, but `toBe` and `#field in error` tell the two apart.
 *
 * @throws If the label is blank, or `work` is no function.
 * @example
 * ```ts
 * import { step } from "jest-behaves";
 *
 * const total = step("add up", () => 1 + 2);
 *
 * step("check out", () => step("pay", () => expect(total).toBe(4))); // throws "In step: check out > pay"
 * ```
 */
export function step<Result>(
  label: string,
  work: () => Result,
): Result extends PromiseLike<infer Value> ? Promise<Value> : Result;
export function step(label: string, work: () => unknown): unknown {
  requireText("step", "a label as its first argument", label);
  requireFunction(`step(${print(label)})`, "a function", work);
  const fail = (error: unknown): never => {
    throw labelled(error, [label]);
  };
  try {
    const outer = openSteps.current;
    const result = outer ? openSteps.run([...outer, label], work) : work();
    return isThenable(result) ? mustBeAwaited(`step(${print(label)})`, Promise.resolve(result).catch(fail)) : result;
  } catch (error) {
    return fail(error);
  }
}
