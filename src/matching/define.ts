import { misuse, requireFunction, requireText } from "../errors/misuse";
import { print } from "../text/print";
import { negation } from "./compound";
import { DslRule } from "./dsl-rule";
import type { Definition } from "./hooks";
import { toMatcher } from "./matcher";
import { register } from "./register";
import type { ChainedMatcher, ChainMethods, IsPromise, Matcher, MatcherHooks, MatcherMaker } from "./types";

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
} = Object.assign(definer(false), { default: definer(true) });

function definer(yields: boolean): DefineMatcher {
  return ((name: string, definition: Definition) => {
    requireText("defineMatcher", 'a name such as "toBeEven" as its first argument', name);
    if (RESERVED.has(name) || !/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)) {
      throw misuse(`${print(name)} cannot be a method of expect(...). Give the matcher a name such as "toBeEven".`);
    }
    const advice = "Write (...args) => ({ match: (received) => ... }).";
    requireFunction(`defineMatcher(${print(name)})`, "a function that returns its hooks", definition, advice);
    const rule = (args: unknown[]): DslRule => new DslRule(name, definition, args);
    const value = (args: unknown[], negated = false): Matcher => chainable(rule(args), negated);
    register({ name, rule, value }, yields);
    return (...args: unknown[]) => value(args);
  }) as unknown as DefineMatcher;
}

/** A matcher value from the DSL's hooks, which is not registered with Jest. */
export function unregisteredMatcher<Received, Chain extends ChainMethods = Record<never, never>>(
  name: string,
  args: readonly unknown[],
  definition: () => MatcherHooks<Received, Chain, boolean | PromiseLike<boolean>>,
): ChainedMatcher<boolean, Chain> {
  return chainable(new DslRule(name, definition, args), false) as ChainedMatcher<boolean, Chain>;
}

function chainable(rule: DslRule, negated: boolean): Matcher {
  const methods = Object.keys(rule.freshHooks().chain ?? {}).map((method) => [
    method,
    (...args: unknown[]): Matcher => chainable(rule.chained({ method, args }), negated),
  ]);
  return toMatcher(negated ? negation(rule) : rule, Object.fromEntries(methods) as object);
}
