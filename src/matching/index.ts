export { aggregateFailures } from "./aggregate/aggregate";
export type { SoftExpect } from "./aggregate/soft-expect";
export { step } from "./aggregate/step";
export { its, itIsExpected, specify } from "./one-liners/specify";
export { asExtension } from "./host/extension";
export { not } from "./host/matcher-value";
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
