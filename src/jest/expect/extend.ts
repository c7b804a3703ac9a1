import type { Expect } from "expect";
import { jestExpect } from "../circus/globals";
import type { RawMatcher } from "./registry";

/** Makes what `expect.toFoo(...args)` gives or, with `negated`, `expect.not.toFoo(...args)`. */
export type MakeNested = (args: unknown[], negated: boolean) => unknown;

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
