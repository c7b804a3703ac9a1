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
 * Passes where `predicate` returns true. It is async if the predicate is.
 *
 * @param description Words that follow "to". By default: `satisfy` and the predicate's name.
 * @example
 * expect(7).to(satisfy((n: number) => n % 2 === 1, "be odd"));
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
