import type { MatcherHooks, OnlyHooks } from "./definition";
import type { ChainedMatcher, ChainMethods, IsPromise, MatcherMaker } from "./matcher";

/** The type of {@link defineMatcher}. */
export interface DefineMatcher {
  /**
   * Defines a matcher, registers it with `expect.extend`, and returns a maker of matcher values.
   *
   * `definition` takes the matcher's arguments and returns its hooks. `match` is all that it needs: the description
   * and both messages come from the name and the arguments.
   *
   * @remarks
   * `definition` runs again for each evaluation, with the chain calls replayed. So its variables are private to one
   * evaluation.
   *
   * The matcher works as a method, also after `.not`, `.resolves` and `.rejects`. It nests as `expect.toFoo()` and
   * `expect.not.toFoo()`. The maker's values go to `.to`, into equalities, and to `.and` and `.or`.
   *
   * An async matcher:
   *
   * - Must be awaited. A test that forgets fails, even if the matcher would have passed.
   * - Under `.resolves` and `.rejects` Jest keeps the promise to itself. There a missing `await` is noticed only if
   *   the matcher is still running when the test ends. The rule `valid-expect` of eslint-plugin-jest finds the rest.
   * - Cannot be nested in an equality such as `toEqual`, which is synchronous. That is an error.
   *
   * Where a definition holds:
   *
   * - One in a `describe` or a shared group serves the tests there, so a group may define a matcher from its
   *   arguments.
   * - A later definition in an enclosing scope, or in the running test, replaces it.
   * - Every other test gets the latest definition.
   * - A later `expect.extend` of the name replaces it for all tests.
   * - Outside Jest nothing is registered. Use {@link asExtension} there.
   *
   * Types:
   *
   * - The maker is always typed. To type the method too, see {@link CustomMatchers}.
   * - The type of the received value is not checked against the argument of `expect`. Use `validate`.
   * - A `match` that mentions `expect` needs its return type, `match: (…): boolean =>`. Without it TypeScript
   *   reports TS7022.
   * - The maker loses the type parameters of a generic definition, and TypeScript then reports TS2345. Use
   *   `defineMatcher.value` with `.to`, or declare the method by hand.
   *
   * @param name The name of the method, such as `"toBeEven"`.
   * @param definition A function that returns the hooks, at once.
   * @throws If the name is blank, is no identifier, or is one that `expect` uses, such as `not`. If `definition` is
   *   no function. When the matcher is used: if a hook is unknown, or if it has both or neither of `match` and
   *   `assert`.
   * @example
   * ```ts
   * const beMultipleOf = defineMatcher("toBeMultipleOf", (factor: number) => ({
   *   match: (n: number) => n % factor === 0,
   * }));
   *
   * expect(9).to(beMultipleOf(3));
   * expect({ size: 9 }).toEqual({ size: beMultipleOf(3) });
   * expect(9).to(beMultipleOf(4)); // throws "Expected 9 to be multiple of 4"
   * ```
   */
  <
    Name extends string,
    Args extends unknown[],
    Received = unknown,
    Chain extends ChainMethods = Record<never, never>,
    Result extends boolean | PromiseLike<boolean> = boolean,
    Key extends PropertyKey = never,
    Whole = Record<string, unknown>,
  >(
    name: Name,
    definition: (...args: Args) => MatcherHooks<Received, Chain, Result> & OnlyHooks<Key, Whole>,
  ): MatcherMaker<Name, Args, ChainedMatcher<IsPromise<Result>, Chain>>;

  /**
   * Like {@link defineMatcher}, but it gives way to another matcher of the same name, whichever loads first. Use it
   * for the matchers that a package registers.
   *
   * Declare such matchers in {@link DefaultMatchers}, and the user's matcher wins in the types too.
   *
   * @throws As {@link defineMatcher} does.
   * @example
   * ```ts
   * import { matchers } from "jest-behaves";
   *
   * defineMatcher.default("toBeNull", () => ({ match: () => true }));
   *
   * expect(1).not.to(matchers.beNull());
   * ```
   */
  default<
    Name extends string,
    Args extends unknown[],
    Received = unknown,
    Chain extends ChainMethods = Record<never, never>,
    Result extends boolean | PromiseLike<boolean> = boolean,
    Key extends PropertyKey = never,
    Whole = Record<string, unknown>,
  >(
    name: Name,
    definition: (...args: Args) => MatcherHooks<Received, Chain, Result> & OnlyHooks<Key, Whole>,
  ): MatcherMaker<Name, Args, ChainedMatcher<IsPromise<Result>, Chain>>;

  /**
   * Like {@link defineMatcher}, but it registers nothing. So it slows no `expect`, clashes with no name, and needs
   * no test runner.
   *
   * Use the maker's values with `.to` or in an equality, or give the maker to {@link asExtension}.
   *
   * @remarks
   * The maker keeps the type parameters of a generic definition.
   *
   * The type of `match`'s value does not always reach the other hooks. If TypeScript reports TS18046 there, annotate
   * the parameter.
   *
   * @param name What the default description starts with, such as `"beEven"`.
   * @param definition A function that takes the matcher's arguments and returns its hooks.
   * @throws If the name is blank, or `definition` is no function. When the matcher is used: if a hook is unknown, or
   *   if it has both or neither of `match` and `assert`.
   * @example
   * ```ts
   * const beOneOf = defineMatcher.value("beOneOf", <Item,>(first: Item, ...others: NoInfer<Item>[]) => ({
   *   match: (item: Item) => [first, ...others].includes(item),
   * }));
   *
   * expect(2).to(beOneOf(1, 2));
   * expect(3).to(beOneOf(1, 2)); // throws "Expected 3 to be one of 1, 2"
   * ```
   */
  value<
    Args extends unknown[],
    Received = unknown,
    Chain extends ChainMethods = Record<never, never>,
    Result extends boolean | PromiseLike<boolean> = boolean,
    Key extends PropertyKey = never,
    Whole = Record<string, unknown>,
  >(
    name: string,
    // TypeScript keeps the type parameters of `definition` only if the result is a bare function type, and
    // if it infers nothing from a hook's parameters before it has the whole. The condition sees to that.
    definition: (
      ...args: Args
    ) => Args extends unknown ? MatcherHooks<Received, Chain, Result> & OnlyHooks<Key, Whole> : never,
  ): (...args: Args) => ChainedMatcher<IsPromise<Result>, Chain>;
}
