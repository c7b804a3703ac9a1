import { misuse, requireFunction, requireText } from "../base/errors/misuse";
import { print } from "../base/text/print";
import { negation } from "./compound";
import { DslRule } from "./dsl-rule";
import type { Definition } from "./hooks";
import { toMatcher } from "./matcher";
import { expectUnnegatable } from "./negating";
import { register } from "./register";
import type { ChainedMatcher, ChainMethods, IsPromise, Matcher, MatcherHooks, MatcherMaker } from "./types";
import { MatcherCall } from "./use";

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

function definer(yields: boolean): DefineMatcher {
  return ((name: string, definition: Definition) => {
    requireText("defineMatcher", 'a name such as "toBeEven" as its first argument', name);
    if (RESERVED.has(name) || !/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)) {
      throw misuse(`${print(name)} cannot be a method of expect(...). Give the matcher a name such as "toBeEven".`);
    }
    requireDefinition("defineMatcher", name, definition);
    const use = (args: unknown[], readsHandles = false): MatcherCall =>
      new MatcherCall(name, definition, args, readsHandles);
    register(
      {
        name,
        rule: (args, readsHandles) => new DslRule(use(args, readsHandles)),
        value: (args, how = {}) => chainable(use(args, how.readsHandles), how.negated),
      },
      yields,
    );
    return (...args: unknown[]) => chainable(use(args));
  }) as unknown as DefineMatcher;
}

function defineValue(name: string, definition: Definition): (...args: unknown[]) => Matcher {
  requireText("defineMatcher.value", 'a name such as "beEven" as its first argument', name);
  requireDefinition("defineMatcher.value", name, definition);
  return (...args) => chainable(new MatcherCall(name, definition, args));
}

function requireDefinition(call: string, name: string, definition: unknown): void {
  const advice = "Write (...args) => ({ match: (received) => ... }).";
  requireFunction(`${call}(${print(name)})`, "a function that returns its hooks", definition, advice);
}

function chainable(use: MatcherCall, negated = false): Matcher {
  const hooks = use.preview((fresh) => fresh);
  if (hooks?.cannotBeNegated) expectUnnegatable();
  const methods = Object.keys(hooks?.chain ?? {}).map((method) => [
    method,
    (...args: unknown[]): Matcher => chainable(use.chained({ method, args }), negated),
  ]);
  const rule = new DslRule(use);
  return toMatcher(negated ? negation(rule) : rule, Object.fromEntries(methods) as object);
}
