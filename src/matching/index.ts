export { aggregateFailures } from "./aggregate/aggregate";
export type { SoftExpect } from "./aggregate/soft-expect";
export { step } from "./aggregate/step";
export { its, itIsExpected, specify } from "./one-liners/specify";
export { asExtension } from "./host/extension";
export { not } from "./host/matcher-value";
/**
 * The helpers that the ready-made matchers are written with: for wording, for errors about arguments, for code that
 * is async only when it must be, and for telling plain data from matchers.
 *
 * @example
 * ```ts
 * import { matcherKit } from "jest-behaves";
 *
 * const give = defineMatcher.value("give", (expected: unknown) => ({
 *   match: (run: () => unknown, { checkAsync }) => matcherKit.andThen(run(), (result) => checkAsync(result, expected)),
 * }));
 *
 * expect(() => 1).to(give(1));
 * await expect(async () => 1).to(give(1));
 * ```
 */
export * as matcherKit from "./kit";
export { defineMatcher } from "./registry/define-matcher";
export { matchers } from "./registry/matchers";
export type { CustomMatchers, DefaultMatchers, DefaultMethods } from "./types/expect";
export type { Extension, MatcherMakers, MethodsOf } from "./types/extension";
export type {
  CallOutcome,
  Difference,
  EqualityTester,
  MatchContext,
  MessageContext,
  Reason,
  Verdict,
} from "./types/hooks";
export type {
  CallsReceived,
  ChainedMatcher,
  IsAsync,
  IsPromise,
  Matcher,
  MatcherLike,
  MatcherMaker,
  MatchersOf,
} from "./types/matcher";
