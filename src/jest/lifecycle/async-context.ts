import type { AsyncResource } from "node:async_hooks";
import { typeTagOf } from "../../base/objects/type-checks";

type Callable = (...args: unknown[]) => unknown;

/**
 * A stand-in that runs `fn` in another async context. It has the same length and kind, and gives
 * back what `fn` does, so Jest calls it just as it would have called `fn`.
 */
export function calledWithin(context: AsyncResource, fn: Callable, onCall?: () => void): Callable {
  return new Proxy(fn, {
    apply(_, self: unknown, args: unknown[]): unknown {
      onCall?.();
      return resumedWithin(context, context.runInAsyncScope(fn, self, ...args));
    },
  });
}

/** A generator's code runs in the context of whoever resumes it, and so does that of the generators it yields. */
function resumedWithin(context: AsyncResource, result: unknown): unknown {
  if (result === undefined || typeTagOf(result) !== "Generator") return result;
  const generator = result as Record<"next" | "throw", (value: unknown) => IteratorResult<unknown>>;
  for (const method of ["next", "throw"] as const) {
    const resume = generator[method];
    const value = (sent: unknown): IteratorResult<unknown> => {
      const step = context.runInAsyncScope(resume, generator, sent);
      resumedWithin(context, step.value);
      return step;
    };
    Object.defineProperty(generator, method, { value, configurable: true });
  }
  return generator;
}
