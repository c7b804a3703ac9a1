import { defineMatcher, misuse, print } from "../src/engine";
import { claim } from "./golden/claims";
import { contentOf, whyUnfit } from "./golden/content";
import { readArguments, type GoldenArguments, type GoldenOptions } from "./golden/options";
import { goldenPath } from "./golden/paths";
import { review } from "./golden/review";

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
  const { path, options } = readArguments(args);
  let complaint: (() => string) | undefined;
  return {
    validate: (received): string | undefined => whyUnfit(received, options),
    match(received: unknown): boolean {
      const content = contentOf(received, options);
      const file = goldenPath(path, content);
      claim(file, content);
      complaint = review(file, content);
      return complaint === undefined;
    },
    matchWhenNegated(): never {
      throw misuse(
        "toMatchGoldenFile cannot be negated: any change at all, or a missing file, would pass it. Remove the negation.",
      );
    },
    description: (): string => (path === undefined ? "match its golden file" : `match the golden file ${print(path)}`),
    failureMessage: (): string => complaint?.() ?? "",
  };
});
