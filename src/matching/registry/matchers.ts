import { hasRegistry } from "../../jest/expect";
import type { OrHandles } from "../../values/handle";
import { handleReader } from "../host/handles";
import { matcherFor } from "../host/matcher-value";
import type { KnownAssertions, Makers } from "../types/expect";
import type { Matcher } from "../types/matcher";
import { withMethodForEveryName } from "./by-name";
import type { ValueMaker } from "./overloads";
import { definitionOf } from "./register";
import { lookUp, ForeignMatcher } from "./foreign-matcher";

type WithoutTo<Name> = Name extends "to" ? never : Name extends `to${infer Rest}` ? Uncapitalize<Rest> : Name;

type TakingHandles<Maker> = Maker extends (...args: infer Args) => infer Value
  ? (...args: OrHandles<Args>) => Value
  : unknown;

/** Every matcher that Jest knows, as a maker of matcher values, named without its `to`. */
export type MatcherValues = {
  readonly [Name in keyof KnownAssertions<void> as WithoutTo<Name>]: Name extends keyof Makers
    ? TakingHandles<Makers[Name]> & Makers[Name]
    : ValueMaker<KnownAssertions<void>[Name]>;
};

/**
 * Every matcher that Jest knows, as a value to compose and nest. Each is named without its `to`, so `toEqual` is
 * `matchers.equal`. The matchers of other packages and your own are there too.
 *
 * Each gives the verdict and the message of its method, also under `.resolves` and `.rejects`.
 *
 * @remarks
 * Lazy values:
 *
 * - `matchers.*` reads the handles among its arguments, for any matcher.
 * - On the expected side of an equality, a handle stands for its value at any depth, unless the other side is a
 *   function. On the received side it stays a function.
 * - Another package's matcher does not say which side is which, so there a handle is read on both.
 *
 * `matchers.throw…` sees only what a call throws at once. If the function returns a promise that rejects, the test
 * fails with advice to use `.rejects`, negated or not. If the test has ended by then, the file fails.
 *
 * Snapshots:
 *
 * - The inline snapshot matchers are left out, since they write into the line that calls them.
 * - A snapshot matcher cannot be negated.
 * - One assertion may not evaluate a snapshot matcher twice, since each time takes the test's next snapshot. That is
 *   an error whichever matcher loops: `all`, one of Jest's, or another package's.
 *
 * The types include other packages' matchers, with up to six overloads each. For a generic one, arguments are
 * checked only against the bounds of its type parameters.
 *
 * @throws If no matcher has the name. The error suggests a near one.
 * @example
 * ```ts
 * import { matchers } from "jest-behaves";
 *
 * const small = matchers.beGreaterThan(0).and(matchers.beLessThan(10));
 *
 * expect({ size: 7 }).toEqual({ size: small });
 * expect(12).to(matchers.beNull().or(small)); // throws "to be null or (be greater than 0 and be less than 10)"
 * ```
 */
export const matchers = withMethodForEveryName({}, (written) => (...args: unknown[]): Matcher => {
  // In setupFiles there is no list of matchers yet, so the name is looked up on use.
  const ours = hasRegistry() ? definitionOf(lookUp(written).name) : undefined;
  return matcherFor(ours?.(args, handleReader) ?? new ForeignMatcher(written, args));
}) as MatcherValues;
