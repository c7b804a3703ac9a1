import { amend, isErrorLike } from "../errors/amend";
import { requireFunction, requireText } from "../errors/misuse";
import { isThenable } from "../platform/eventually";
import { mustBeAwaited } from "../runner/awaited";
import { oneLine, print } from "../text/print";

const STEPS = Symbol.for("jest-behaves.steps");

/** What a step caught, and the labels that it has passed through. */
interface Steps {
  thrown: unknown;
  labels: string[];
}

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
    throw labelled(error, label);
  };
  try {
    const result = work();
    return isThenable(result) ? mustBeAwaited(`step(${print(label)})`, Promise.resolve(result).catch(fail)) : result;
  } catch (error) {
    return fail(error);
  }
}

function labelled(error: unknown, label: string): Error {
  const inner = (error as { [STEPS]?: Steps } | null | undefined)?.[STEPS];
  const steps: Steps = { thrown: inner ? inner.thrown : error, labels: [oneLine(label), ...(inner?.labels ?? [])] };
  const result = amend(steps.thrown, { note: `In step: ${steps.labels.join(" > ")}` });
  // Jest rewords a node:assert failure, and keeps its message only if the user seems to have written it.
  if (isErrorLike(steps.thrown) && "generatedMessage" in steps.thrown)
    Object.assign(result, { generatedMessage: false });
  return Object.defineProperty(result, STEPS, { value: steps, configurable: true });
}
