// Jest's `expect`: its registry of matchers, its equality, and its count of assertions.
// The same names serve the two hosts that copy it: the bare `expect` package, and Vitest.
export { assertionCount, uncounted, uncountedSync } from "./assertion-count";
export { asyncResult, lateFailure, mustBeAwaited, withCallSite } from "./awaited";
export { addOwnTester, hasEqualityTesters, standaloneContext, userTesters } from "./context";
export { wrapEqualityMatchers, type Equality } from "./equality-matchers";
export { pairsOf } from "./equality-pairs";
export { extendExpect, lazyLoaderOf, prepareForMethodTo, registerLazyMatchers } from "./extend";
export { callAsJestDoes } from "./matcher-calls";
export {
  hasRegistry,
  isBuiltIn,
  registeredMatchers,
  requireKnownRegistry,
  type MatcherContext,
  type RawMatcher,
  type RawResult,
  type Tester,
} from "./registry";
