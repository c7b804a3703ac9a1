export { aggregateFailures } from "./aggregate/aggregate";
export type { SoftExpect } from "./aggregate/soft-expect";
export { step } from "./aggregate/step";
export { its, itIsExpected, specify } from "./one-liners/specify";
export { not } from "./host/matcher-value";
export * as matcherKit from "./kit";
export { defineMatcher } from "./registry/define-matcher";
export { matchers } from "./registry/matchers";
export type { CustomMatchers, DefaultMatchers } from "./types/expect";
export type { CallOutcome, Difference, EqualityTester, MatchContext, Reason, Verdict } from "./types/hooks";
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
