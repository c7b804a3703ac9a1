import { jestExpect, whenJestIsReady } from "../circus/globals";
import type { MatcherContext } from "./expect";
import { extendExpect } from "./extend";
import { registeredMatchers, type RawMatcher } from "./registry";

const LOAD_REAL = Symbol.for("jest-behaves.loadReal");

type Makers = Record<string, (...args: unknown[]) => unknown>;

/**
 * Registers a stand-in for each matcher whose name is free. Its first use calls `loadReal`, which must
 * register the real one, so that a test file which uses none of them does not pay for loading them.
 */
export function registerLazyMatchers(names: readonly string[], loadReal: () => void): void {
  whenJestIsReady(() => {
    const expect = jestExpect();
    for (const name of names.filter((each) => !registeredMatchers()[each])) {
      const standIn = function (this: MatcherContext, ...args: Parameters<RawMatcher>): unknown {
        loadReal();
        return registeredMatchers()[name]?.apply(this, args);
      };
      extendExpect(name, Object.assign(standIn, { [LOAD_REAL]: loadReal }), (args, negated) => {
        loadReal();
        return ((negated ? expect.not : expect) as unknown as Makers)[name]?.(...args);
      });
    }
  });
}

/** If Jest has a stand-in under `name`, the function that replaces it with the real matcher. */
export function lazyLoaderOf(name: string): (() => void) | undefined {
  return (registeredMatchers()[name] as { [LOAD_REAL]?: () => void } | undefined)?.[LOAD_REAL];
}
