export { aggregateFailures } from "./aggregate/aggregate";
export type { SoftExpect } from "./aggregate/soft-expect";
export { step } from "./aggregate/step";
export { its, itIsExpected, specify } from "./one-liners/specify";
export { defineMatcher } from "./define";
export type { CustomMatchers, DefaultMatchers } from "./expect-types";
export { matchers } from "./jest-matchers";
export * as matcherKit from "./kit";
export { not } from "./matcher";
export type {
  CallOutcome,
  CallsReceived,
  ChainedMatcher,
  Difference,
  EqualityTester,
  IsAsync,
  IsPromise,
  MatchContext,
  Matcher,
  MatcherLike,
  MatcherMaker,
  MatchersOf,
  Reason,
  Verdict,
} from "./types";
