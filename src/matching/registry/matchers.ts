import { hasRegistry } from "../../jest/expect";
import type { OrHandles } from "../../values/handle";
import { handleReader } from "../host/handles";
import { matcherFor } from "../host/matcher-value";
import type { KnownAssertions, Makers } from "../types/expect";
import type { Matcher } from "../types/matcher";
import { withMethodForEveryName } from "./by-name";
import type { ValueMaker } from "./overloads";
import { definitionOf } from "./register";
import { lookUp, RegisteredRule } from "./registered-rule";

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
  const ours = hasRegistry() ? definitionOf(lookUp(written).name) : undefined;
  return matcherFor(ours?.(args, handleReader) ?? new RegisteredRule(written, args));
}) as MatcherValues;
