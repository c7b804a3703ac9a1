import type { AsyncResource } from "node:async_hooks";
import { typeTagOf } from "../../../base/objects/type-checks";

type Callable = (...args: unknown[]) => unknown;

/**
 * A proxy that runs `fn` in another async context. Jest looks at a function's length and kind to decide
 * how to call it, and a proxy keeps both.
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
