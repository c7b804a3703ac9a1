import type { MatcherLike } from "./matcher";
import type { Method, Outcome, AfterCalling } from "./method";

declare const madeFrom: unique symbol;

/** What {@link asExtension} takes: functions that return a matcher, by name. */
export type MatcherMakers = Record<string, (...args: never) => MatcherLike>;

type MethodName<Key> = Key extends `to${infer Initial}${string}`
  ? Initial extends Lowercase<Initial>
    ? `to${Capitalize<Key>}`
    : Key
  : `to${Capitalize<Key & string>}`;

/** A matcher as every host's `expect.extend` takes it. An async one returns a promise of this result. */
type ExtensionMethod = (received: unknown, ...args: unknown[]) => { pass: boolean; message: () => string };

/** What {@link asExtension} returns. Give it to `expect.extend`, and its type to {@link MethodsOf}. */
export type Extension<Makers> = Record<MethodName<keyof Makers> | "to", ExtensionMethod> & {
  /** @hidden */
  readonly [madeFrom]?: Makers;
};

type MakersIn<Of> = Of extends { readonly [madeFrom]?: infer Makers } ? Makers : never;

/** In Chai, and so in Vitest, `.to` has the type of the assertion itself. A call signature is what makes it callable. */
interface CallableInChai<Result, Received> {
  /** Checks the value with a matcher value, chained or composed. */
  <Value extends MatcherLike>(this: { deep: unknown }, matcher: Value): Outcome<Value, AfterCalling<Received, Result>>;
}

/**
 * The methods of an {@link Extension}, for the `Matchers` interface of any host. A package declares them once:
 *
 * - For `@types/jest`: `declare global { namespace jest { interface Matchers<R> extends MethodsOf<typeof extension, R> {} } }`
 * - For `@jest/globals` and `expect`: `declare module "expect" { interface Matchers<R> extends MethodsOf<typeof extension, R> {} }`
 * - For Vitest 4: `declare module "vitest" { interface Matchers<T> extends MethodsOf<typeof extension> {} }`
 * - For Vitest 5: `declare module "vitest" { interface Matchers<R, T> extends MethodsOf<typeof extension, R> {} }`
 * - For both from one file, leave out the type parameters: `interface Matchers extends MethodsOf<typeof extension> {}`.
 *   Vitest 5 then types `.resolves.toFoo()` as `void`.
 *
 * The method of an async matcher returns a promise. `expect(x).to` is typed on each of these hosts too.
 *
 * @typeParam Of The type of what {@link asExtension} returned.
 * @typeParam Result What the host's synchronous methods return.
 * @typeParam Received The type of `expect`'s argument.
 * @example
 * ```ts
 * import { asExtension, defineMatcher, type MethodsOf } from "jest-behaves";
 *
 * const beEven = defineMatcher.value("beEven", () => ({ match: (n: number) => n % 2 === 0 }));
 * const extension = asExtension({ beEven });
 * expect.extend(extension);
 *
 * declare global {
 *   namespace jest {
 *     interface Matchers<R> extends MethodsOf<typeof extension, R> {}
 *   }
 * }
 *
 * it("is even", () => expect(2).toBeEven());
 * ```
 */
export type MethodsOf<Of, Result = void, Received = unknown> = {
  [Key in keyof MakersIn<Of> as MethodName<Key>]: Method<MakersIn<Of>[Key], Result, Received>;
} & CallableInChai<Result, Received>;
