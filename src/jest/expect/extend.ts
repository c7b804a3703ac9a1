import type { Expect } from "expect";
import { sharedKey } from "../../base/modules/state";
import { jestExpect, whenJestIsReady } from "../circus";
import { registeredMatchers, type RawMatcher } from "./registry";
import { allowMethodTo, vitestExpect } from "./vitest";

/** Makes what `expect.toFoo(...args)` gives or, with `negated`, `expect.not.toFoo(...args)`. */
type MakeNested = (args: unknown[], negated: boolean) => unknown;

/** `expect.extend`, with nested forms of our own: Jest's drop the description, and read a promise as a mismatch. */
export function extendExpect(name: string, matcher: RawMatcher, makeNested: MakeNested): void {
  const expect = jestExpect();
  expect.extend({ [name]: matcher as never });
  // A set-up such as jest-expect-message replaces the global with a function that has copies of its members.
  const { expect: global } = globalThis as { expect?: Partial<Expect> };
  for (const each of new Set([expect, global?.getState ? global : expect])) {
    Object.assign(each, { [name]: (...args: unknown[]) => makeNested(args, false) });
    Object.assign(each.not ?? {}, { [name]: (...args: unknown[]) => makeNested(args, true) });
  }
}

/** Call this before the user's `expect.extend` adds a method `to`. Only Vitest needs it. */
export function prepareForMethodTo(): void {
  const vitest = vitestExpect();
  if (vitest) allowMethodTo(vitest);
}

const LOAD_REAL = Symbol.for(sharedKey("loadReal"));

type Makers = Record<string, (...args: unknown[]) => unknown>;

/**
 * Registers a stub for each matcher whose name is free. Its first use calls `loadReal`, which must
 * register the real one, so that a test file which uses none of them does not pay for loading them.
 */
export function registerLazyMatchers(names: readonly string[], loadReal: () => void): void {
  whenJestIsReady(() => {
    const expect = jestExpect();
    for (const name of names.filter((each) => !registeredMatchers()[each])) {
      const stub: RawMatcher = function (...args) {
        loadReal();
        return registeredMatchers()[name]?.apply(this, args);
      };
      extendExpect(name, Object.assign(stub, { [LOAD_REAL]: loadReal }), (args, negated) => {
        loadReal();
        return ((negated ? expect.not : expect) as unknown as Makers)[name]?.(...args);
      });
    }
  });
}

/** If Jest has a stub under `name`, the function that replaces it with the real matcher. */
export function lazyLoaderOf(name: string): (() => void) | undefined {
  return (registeredMatchers()[name] as { [LOAD_REAL]?: () => void } | undefined)?.[LOAD_REAL];
}
