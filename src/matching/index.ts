export { defineMatcher } from "./define";
export type { CustomMatchers, DefaultMatchers } from "./expect-types";
export { matchers } from "./jest-matchers";
export { not } from "./matcher";
export type { ChainedMatcher, MatchContext, Matcher, MatcherLike, MatcherMaker, MatchersOf } from "./types";
