import type { AsymmetricMatchers } from "expect";
import { jestExpect } from "../../jest/circus";
import type { AllOverloads } from "../types/expect";

type Negatable<Assertions> = Assertions & {
  /** Negates the matcher that follows. */
  not: Assertions;
};

/**
 * The `expect` that {@link aggregateFailures} passes. It has the matchers of the global one, and collects their
 * failures.
 */
export type SoftExpect = Negatable<AsymmetricMatchers> &
  (<Received = unknown>(
    received: Received,
  ) => Negatable<AllOverloads<void, Received>> &
    Record<"resolves" | "rejects", Negatable<AllOverloads<Promise<void>, unknown>>>);

/** Runs one matcher call, and decides what becomes of its failure. */
export type Guard = (assert: () => unknown) => unknown;

export function softExpect(guard: Guard): SoftExpect {
  return new Proxy(jestExpect(), {
    apply: (expect, _, args: [unknown]) => soften(expect(...args), guard),
  }) as unknown as SoftExpect;
}

function soften(assertions: object, guard: Guard): object {
  return new Proxy(assertions, {
    get(target, key): unknown {
      const member: unknown = Reflect.get(target, key);
      if (!Object.hasOwn(target, key)) return member;
      if (typeof member !== "function") return soften(member as object, guard);
      return (...args: unknown[]) => guard(() => Reflect.apply(member, undefined, args) as unknown);
    },
  });
}
