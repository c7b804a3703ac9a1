import { defineMatcher, type IsPromise, type Matcher } from "../src/engine";
import { andThen, misuse, print, requireFunction, wrongArgument } from "./support/kit";

const makeSatisfy = defineMatcher.value(
  "satisfy",
  (predicate: (received: unknown) => unknown, description?: string) => ({
    match: (received) => andThen(predicate(received), asBoolean),
    description: () => description ?? `satisfy ${predicate.name || "the given function"}`,
  }),
);

/**
 * Passes if `predicate` returns true for the value. Use it for a check that is needed once, and so does not
 * deserve a matcher of its own.
 *
 * @param predicate - Returns a boolean. If it returns a promise of one, await the assertion.
 * @param description - Words that follow "to" in messages and titles. By default they are `satisfy` and the
 * predicate's name.
 * @throws If `predicate` is no function or returns no boolean, or if `description` is no text.
 * @example
 * ```ts
 * import { satisfy } from "jest-behaves/matchers";
 *
 * expect(7).to(satisfy((n: number) => n % 2 === 1, "be odd"));
 * ```
 */
export function satisfy<Received, Result extends boolean | PromiseLike<boolean>>(
  predicate: (received: Received) => Result,
  description?: string,
): Matcher<IsPromise<Result>>;
export function satisfy(predicate: (received: unknown) => unknown, description?: string): Matcher {
  requireFunction("satisfy", "a function that returns true or false", predicate);
  if (description !== undefined && (typeof description !== "string" || description.trim() === "")) {
    throw wrongArgument("satisfy", 'words such as "be odd" as its description', description);
  }
  return makeSatisfy(predicate, description);
}

function asBoolean(result: unknown): boolean {
  if (typeof result === "boolean") return result;
  throw misuse(`The function given to satisfy returned ${print(result)}. Return true or false.`);
}
