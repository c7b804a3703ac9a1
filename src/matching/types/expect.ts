/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- Jest's types grow by merging */
import type { Matchers } from "expect";
import type { MatcherLike } from "./matcher";
import type { AfterCalling, Method, Outcome } from "./method";

/**
 * The user's matchers, by registered name. Extend it once to type them everywhere:
 * `interface CustomMatchers extends MatchersOf<typeof import("./matchers")> {}`.
 */
export interface CustomMatchers {}

/** Matchers made with `defineMatcher.default`. One of the same name in `CustomMatchers` wins. */
export interface DefaultMatchers {}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the declarations that merge into it use them
export interface DefaultMethods<Result, Received> {}

type Defined = Omit<DefaultMatchers, keyof CustomMatchers> & CustomMatchers;

type DeclaredByHand<Result, Received> = Omit<DefaultMethods<Result, Received>, keyof CustomMatchers>;

type Assertions<Result, Received> = DeclaredByHand<Result, Received> & {
  [Name in keyof Defined as Exclude<Name, keyof DeclaredByHand<void, unknown>>]: Method<
    Defined[Name],
    Result,
    Received
  >;
};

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
export type KnownAssertions<Result extends void | Promise<void>, Received = unknown> = Named<
  Matchers<Result, Received>
> &
  Omit<Named<jest.Matchers<Result, Received>>, keyof Named<Matchers<Result>>>;

/** The same with the overloads of both sets. Only those of `@types/jest` take a type argument, as in `toEqual<User>(…)`. */
export type AllOverloads<Result extends void | Promise<void>, Received> = Named<Matchers<Result, Received>> &
  Named<jest.Matchers<Result, Received>>;
