declare const callsReceived: unique symbol;
declare const isAsync: unique symbol;
declare const registeredAs: unique symbol;

/** One of Jest's asymmetric matchers, such as `expect.any(Number)`. */
export interface JestMatcher {
  asymmetricMatch(other: unknown): boolean;
}

/** A matcher as a value: pass it to `.to`, nest it in an equality, or combine it with others. */
export interface Matcher<Async extends boolean = boolean> extends JestMatcher {
  /** Passes if both do. `other` runs only if this one passes. */
  and<Other extends MatcherLike>(other: Other): Matcher<Async extends true ? true : IsAsync<Other>>;
  /** Passes if either does. `other` runs only if this one fails. */
  or<Other extends MatcherLike>(other: Other): Matcher<Async extends true ? true : IsAsync<Other>>;
  /** What it expects, in words that follow "to": `be even or be 1`. */
  describe(): string;
  toString(): string;
  readonly [isAsync]: Async;
}

/** Marks a matcher that calls the function which it receives, and so is async if that is. */
export interface CallsReceived {
  readonly [callsReceived]: true;
}

export type MatcherLike = Matcher | JestMatcher;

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
  (...args: Args): Value;
  readonly [registeredAs]: Name;
}

/** The matchers that a module exports, by their registered names. */
export type MatchersOf<Module> = {
  [
    Key in keyof Module as Module[Key] extends { readonly [registeredAs]: infer Name extends string }
      ? string extends Name
        ? never
        : Name
      : never
  ]: Module[Key];
};
