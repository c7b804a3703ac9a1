declare const callsReceived: unique symbol;
declare const isAsync: unique symbol;
declare const registeredAs: unique symbol;

/** One of Jest's asymmetric matchers, such as `expect.any(Number)`. */
export interface JestMatcher {
  /** Whether the value matches. An equality calls this. */
  asymmetricMatch(other: unknown): boolean;
}

/**
 * A matcher as a value. Pass it to `expect(x).to`, nest it in an equality, or combine it with others. Wherever one
 * is taken, so is one of Jest's, such as `expect.any(Number)`.
 *
 * @remarks
 * Nested in an equality:
 *
 * - It prints as its description in Jest's diffs.
 * - Its reason follows Jest's own message, with its path. That holds for `toEqual`, `toStrictEqual`,
 *   `toMatchObject`, `toHaveProperty`, `toContainEqual`, and the checks of a mock's calls and results. It also holds
 *   through `expect.objectContaining` and its like.
 * - A matcher that has run is not run again for the message.
 * - An async matcher is an error.
 * - A negated equality that holds an uncalled maker gets a warning. So do `.not.toBe(matcher)` and
 *   `.not.toContain(matcher)`, which never run it.
 *
 * In a compound, made with `.and` and `.or`:
 *
 * - The parts run in order, and stop once the verdict is known. The compound is async if a part is.
 * - A failure gives each failed part's own message.
 * - Negation goes to the parts. `not(a.and(b))` passes where `not(a)` or `not(b)` does, each by its own
 *   `matchWhenNegated`.
 * - Inner expectations do not count for `expect.assertions`.
 * - A function is called once, however many `change` and `matchers.throw…` parts look at the call, in any order.
 *   Other parts get the function itself.
 * - Each part sees all the items of an iterator, unless the iterator is frozen.
 *
 * @typeParam Async Whether the test must await it.
 */
export interface Matcher<Async extends boolean = boolean> extends JestMatcher {
  /**
   * Passes if both matchers do. `other` runs only if this one passes.
   *
   * @throws If it gets anything but one matcher, such as a maker that was not called.
   * @example
   * ```ts
   * import { matchers } from "jest-behaves";
   *
   * expect(7).to(matchers.beGreaterThan(0).and(matchers.beLessThan(10)));
   * ```
   */
  and<Other extends MatcherLike>(other: Other): Matcher<Async extends true ? true : IsAsync<Other>>;
  /**
   * Passes if either matcher does. `other` runs only if this one fails.
   *
   * @remarks
   * A part that refuses the value is ignored if another part passes.
   *
   * `-u` approves no golden file and no snapshot beside an `.or`, since the value may be the one that the other part
   * is for.
   *
   * @throws If it gets anything but one matcher, such as a maker that was not called.
   * @example
   * ```ts
   * import { matchers } from "jest-behaves";
   *
   * expect({ size: null }).toEqual({ size: matchers.beNull().or(expect.any(Number)) });
   * ```
   */
  or<Other extends MatcherLike>(other: Other): Matcher<Async extends true ? true : IsAsync<Other>>;
  /**
   * What it expects, in words that follow "to". Mixed groups are bracketed: `be null or (be odd and be less than 9)`.
   */
  describe(): string;
  /** Always `"Matcher"`, as Jest's printer needs. For words, use `describe`. */
  toString(): string;
  /** @hidden */
  readonly [isAsync]: Async;
}

/** Marks a matcher that calls the function which it receives. Its method is typed as async if that function is. */
export interface CallsReceived {
  /** @hidden */
  readonly [callsReceived]: true;
}

/** A matcher value, or one of Jest's asymmetric matchers such as `expect.any(Number)`. */
export type MatcherLike = Matcher | JestMatcher;

/** `true` if a matcher of this type must be awaited. */
// The first test catches `any`, which is how @types/jest types `expect.any(Number)`.
export type IsAsync<Value> = 0 extends 1 & Value
  ? false
  : Value extends { readonly [isAsync]: infer Async extends boolean }
    ? Async
    : false;

/** `true` if a function that returns `Result` is async. */
export type IsPromise<Result> = 0 extends 1 & Result ? false : Result extends PromiseLike<unknown> ? true : false;

export type ChainMethods = Record<string, (...args: never) => void>;

/** A matcher value with its chain methods, each of which returns a new one. */
export type ChainedMatcher<Async extends boolean, Chain> = Matcher<Async> & {
  [Name in keyof Chain]: Chain[Name] extends (...args: infer Args) => void
    ? (...args: Args) => ChainedMatcher<Async, Chain>
    : never;
};

/** What `defineMatcher` returns: call it to get a matcher value. */
export interface MatcherMaker<Name extends string, Args extends unknown[], Value> {
  /** Makes a matcher value with these arguments. A handle among them reaches the definition as a handle. */
  (...args: Args): Value;
  /** @hidden */
  readonly [registeredAs]: Name;
}

/**
 * The matchers that a module exports, by their registered names. Extend {@link CustomMatchers} or {@link
 * DefaultMatchers} with it.
 *
 * Exports that are no makers from `defineMatcher` or `defineMatcher.default` are left out.
 */
export type MatchersOf<Module> = {
  [
    Key in keyof Module as Module[Key] extends { readonly [registeredAs]: infer Name extends string }
      ? string extends Name
        ? never
        : Name
      : never
  ]: Module[Key];
};
