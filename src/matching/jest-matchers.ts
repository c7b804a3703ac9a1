import { isJestReady } from "../jest/circus";
import type { OrHandles } from "../values/handle";
import { withMethodForEveryName } from "./by-name";
import type { KnownAssertions, Makers } from "./expect-types";
import { toMatcher } from "./matcher";
import type { ValueMaker } from "./overloads";
import { registrationOf } from "./register";
import { lookUp, RegisteredRule } from "./registered-rule";
import type { Matcher } from "./types";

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
 * Jest's own matchers and those of other packages, as values to compose and nest.
 *
 * @example
 * expect("House").to(matchers.equal("Apt").or(matchers.equal("House")));
 */
export const matchers = withMethodForEveryName({}, (written) => (...args: unknown[]): Matcher => {
  // In setupFiles there is no list of matchers yet, so the name is looked up on use.
  if (!isJestReady()) return toMatcher(new RegisteredRule(written, args));
  return (
    registrationOf(lookUp(written).name)?.value(args, { readsHandles: true }) ??
    toMatcher(new RegisteredRule(written, args))
  );
}) as MatcherValues;
