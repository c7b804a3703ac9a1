/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- Jest's types grow by merging */
import type { Matchers } from "expect";
import type { MatcherLike } from "./matcher";
import type { AfterCalling, Method, Outcome } from "./method";

/**
 * The user's matchers, by registered name. Extend it once, and they are typed everywhere: as methods, nested, in
 * `matchers.*` and in one-liners.
 *
 * For a whole module of matchers, write `interface CustomMatchers extends MatchersOf<typeof import("./matchers")> {}`.
 *
 * @remarks
 * The doc comment on a maker shows when you hover over its method, `expect(x).toFoo`.
 *
 * @example
 * ```ts
 * const beWeekday = defineMatcher("toBeWeekday", () => ({ match: (day: string) => !day.startsWith("S") }));
 *
 * declare module "jest-behaves" {
 *   interface CustomMatchers {
 *     toBeWeekday: typeof beWeekday;
 *   }
 * }
 *
 * it("opens", () => expect("Monday").toBeWeekday());
 * ```
 */
export interface CustomMatchers {}

/**
 * The matchers that packages make with `defineMatcher.default`, by registered name. Extend it as you would {@link
 * CustomMatchers}. A member of the same name there wins.
 */
export interface DefaultMatchers {}

/**
 * Methods of `expect(...)` that a package declares by hand, because they depend on the type of the received value.
 * Each replaces the method that comes from the member of {@link DefaultMatchers} with its name. A member of {@link
 * CustomMatchers} wins over both.
 *
 * @typeParam Result What a synchronous method returns.
 * @typeParam Received The type of the argument of `expect`. In a one-liner it is `unknown`.
 */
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
  /**
   * Checks the value with a matcher value, which may be chained or composed. It also works after `.not`, `.resolves`
   * and `.rejects`.
   *
   * It returns a promise if the matcher is async. A test that does not await that promise fails.
   *
   * @throws If it gets anything but one matcher, such as a maker that was not called. If a negation reaches a spec,
   *   a golden file or a snapshot, which any change at all would then pass.
   * @example
   * ```ts
   * import { matchers } from "jest-behaves";
   *
   * expect("House").to(matchers.equal("Apt").or(matchers.equal("House")));
   * expect(7).not.to(expect.any(String));
   * ```
   */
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
