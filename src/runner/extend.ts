import { jestExpect } from "./globals";
import type { RawMatcher } from "./registry";

/** Makes what `expect.toFoo(...args)` gives or, with `negated`, `expect.not.toFoo(...args)`. */
export type MakeNested = (args: unknown[], negated: boolean) => unknown;

/** `expect.extend`, with nested forms of our own: Jest's drop the description, and read a promise as a mismatch. */
export function extendExpect(name: string, matcher: RawMatcher, makeNested: MakeNested): void {
  const expect = jestExpect();
  expect.extend({ [name]: matcher as never });
  Object.assign(expect, { [name]: (...args: unknown[]) => makeNested(args, false) });
  Object.assign(expect.not, { [name]: (...args: unknown[]) => makeNested(args, true) });
}
