/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- Jest's types grow by merging */
import type { Matchers } from "expect";
import type { CallsReceived, IsAsync, IsPromise, MatcherLike } from "./matcher";

/**
 * The user's matchers, by registered name. Extend it once to type them everywhere:
 * `interface CustomMatchers extends MatchersOf<typeof import("./matchers")> {}`.
 */
export interface CustomMatchers {}

/** Matchers made with `defineMatcher.default`. One of the same name in `CustomMatchers` wins. */
export interface DefaultMatchers {}

type Defined = Omit<DefaultMatchers, keyof CustomMatchers> & CustomMatchers;

type Outcome<Value, Result> = IsAsync<Value> extends false ? Result : Promise<void>;

type Assertions<Result, Received> = {
  [Name in keyof Defined]: Defined[Name] extends (...args: infer Args) => infer Value
    ? (...args: Args) => Outcome<Value, Value extends CallsReceived ? AfterCalling<Received, Result> : Result>
    : never;
};

/** A matcher such as `change` calls the function that it receives, and is async if that is. */
type AfterCalling<Received, Result> = true extends (
  Received extends (...args: never) => infer Returned ? IsPromise<Returned> : false
)
  ? 0 extends 1 & Received
    ? Result
    : Promise<void>
  : Result;

interface To<Result, Received> {
  /** Checks the value with a matcher value, chained or composed. */
  to<Value extends MatcherLike>(matcher: Value): Outcome<Value, AfterCalling<Received, Result>>;
}

export type Makers = { [Name in keyof Defined]: Defined[Name] };

declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends Assertions<R, T>, To<R, T> {}
    interface Expect extends Makers {}
    interface InverseAsymmetricMatchers extends Makers {}
  }
}

declare module "expect" {
  interface Matchers<R, T> extends Assertions<R, T>, To<R, T> {}
  interface AsymmetricMatchers extends Makers {}
}

/** An index signature would hide the named members from `keyof`, and let a misspelt name compile. */
type Named<Members> = {
  [Name in keyof Members as string extends Name ? never : number extends Name ? never : Name]: Members[Name];
};

/** Every matcher that either of Jest's two sets of types knows, as a method that gives `Result`. */
export type KnownAssertions<Result extends void | Promise<void>> = Named<Matchers<Result>> &
  Omit<Named<jest.Matchers<Result>>, keyof Named<Matchers<Result>>>;
