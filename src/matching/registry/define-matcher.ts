import { misuse, requireFunction, requireText } from "../../base/errors/misuse";
import { print } from "../../base/text/print";
import type { Definition } from "../define/hooks";
import { MatcherCall } from "../define/matcher-call";
import { MAKE_RULE, type MakeRule } from "../host/extension";
import { matcherFor } from "../host/matcher-value";
import type { MatcherHooks } from "../types/hooks";
import type { ChainedMatcher, ChainMethods, IsPromise, Matcher, MatcherMaker } from "../types/matcher";
import { register } from "./register";

export type DefineMatcher = <
  Name extends string,
  Args extends unknown[],
  Received = unknown,
  Chain extends ChainMethods = Record<never, never>,
  Result extends boolean | PromiseLike<boolean> = boolean,
>(
  name: Name,
  definition: (...args: Args) => MatcherHooks<Received, Chain, Result>,
) => MatcherMaker<Name, Args, ChainedMatcher<IsPromise<Result>, Chain>>;

/**
 * TypeScript keeps the type parameters of `definition` only if the result is a bare function type, and
 * if it infers nothing from a hook's parameters before it has the whole. The condition sees to that.
 */
export type DefineMatcherValue = <
  Args extends unknown[],
  Received = unknown,
  Chain extends ChainMethods = Record<never, never>,
  Result extends boolean | PromiseLike<boolean> = boolean,
>(
  name: string,
  definition: (...args: Args) => Args extends unknown ? MatcherHooks<Received, Chain, Result> : never,
) => (...args: Args) => ChainedMatcher<IsPromise<Result>, Chain>;

/** Names that would break `expect(x)`, or the `expect` function, which also gets each matcher. */
const RESERVED = new Set([
  ...["to", "not", "resolves", "rejects", "then", "name", "length", "extend", "assertions", "hasAssertions"],
  ...["any", "anything", "getState", "setState", "toString", "toJSON", "__proto__"],
]);

/**
 * Registers a matcher with Jest, and returns a maker of matcher values. `definition` runs again
 * for each evaluation, so its variables are private to that evaluation.
 *
 * @example
 * const beMultipleOf = defineMatcher("toBeMultipleOf", (factor: number) => ({
 *   match: (n: number) => n % factor === 0,
 * }));
 * expect(9).toBeMultipleOf(3);
 * expect({ size: 9 }).toEqual({ size: beMultipleOf(3) });
 */
export const defineMatcher: DefineMatcher & {
  /** For matchers that a package ships: a matcher of the same name wins, whichever loads first. */
  default: DefineMatcher;
  /** Registers nothing, so it slows no `expect` and clashes with no name. Use the maker's values with `.to`. */
  value: DefineMatcherValue;
} = Object.assign(definer(false), { default: definer(true), value: defineValue as unknown as DefineMatcherValue });

function definer(isDefault: boolean): DefineMatcher {
  return ((name: string, definition: Definition) => {
    requireText("defineMatcher", 'a name such as "toBeEven" as its first argument', name);
    if (RESERVED.has(name) || !/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)) {
      throw misuse(`${print(name)} cannot be a method of expect(...). Give the matcher a name such as "toBeEven".`);
    }
    const maker = makerFor("defineMatcher", name, definition);
    register(name, maker[MAKE_RULE], isDefault);
    return maker;
  }) as unknown as DefineMatcher;
}

function defineValue(name: string, definition: Definition): (...args: unknown[]) => Matcher {
  requireText("defineMatcher.value", 'a name such as "beEven" as its first argument', name);
  return makerFor("defineMatcher.value", name, definition);
}

function makerFor(
  call: string,
  name: string,
  definition: Definition,
): ((...args: unknown[]) => Matcher) & { [MAKE_RULE]: MakeRule } {
  const advice = "Write (...args) => ({ match: (received) => ... }).";
  requireFunction(`${call}(${print(name)})`, "a function that returns its hooks", definition, advice);
  const makeRule: MakeRule = (args, reader) => new MatcherCall(name, definition, args, reader);
  return Object.assign((...args: unknown[]) => matcherFor(makeRule(args)), { [MAKE_RULE]: makeRule });
}
