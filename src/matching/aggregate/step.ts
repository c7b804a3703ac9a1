import { isThenable } from "../../base/async/eventually";
import { requireFunction, requireText } from "../../base/errors/misuse";
import { print } from "../../base/text/print";
import { mustBeAwaited } from "../../jest/expect";
import { labelled, openSteps } from "./step-labels";

/**
 * Runs `work` and returns its result. A failure inside gains the label, after those of the steps
 * around it.
 *
 * @example
 * const total = step("add up", () => 1 + 2);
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
