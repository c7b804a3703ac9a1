import { defineMatcher, goldenFile, type GoldenArguments, type GoldenOptions } from "../src/engine";

export type { GoldenOptions };

declare module "../src/matching/expect-types" {
  interface DefaultMatchers {
    toMatchGoldenFile: typeof matchGoldenFile;
  }
}

/**
 * Passes for a value that an approved file holds: text as text, bytes as bytes, and any other value
 * as pretty-format prints it. `jest -u` approves. A relative path starts at the test file; with no
 * path, the name comes from the test's title.
 *
 * @example
 * expect(report).toMatchGoldenFile("golden/report.txt", { scrub: [[/\d+ ms/g, "<time>"]] });
 */
export const matchGoldenFile = defineMatcher.default("toMatchGoldenFile", (...args: GoldenArguments) => {
  const file = goldenFile(args);
  let complaint: (() => string) | undefined;
  return {
    validate: (received): string | undefined => file.whyNotStorable(received),
    match(received: unknown, { mayApprove }): boolean {
      complaint = file.compare(received, mayApprove);
      return complaint === undefined;
    },
    cannotBeNegated: (): string => "any change at all, or a missing file, would pass it. Remove the negation.",
    description: (): string => `match ${file.name}`,
    failureMessage: (): string => complaint?.() ?? "",
  };
});
