// Jest's `expect`: its registry of matchers, its equality, and its count of assertions.
export { assertionCount, uncounted, uncountedSync } from "./assertion-count";
export { asyncResult, mustBeAwaited, withCallSite } from "./awaited";
export { addOwnTester, hasEqualityTesters, standaloneContext, userTesters } from "./context";
export { wrapEqualityMatchers, type Equality } from "./equality-matchers";
export { pairsOf } from "./equality-pairs";
export { extendExpect, lazyLoaderOf, registerLazyMatchers } from "./extend";
export { callAsJestDoes } from "./matcher-calls";
export {
  isBuiltIn,
  registeredMatchers,
  requireKnownRegistry,
  type MatcherContext,
  type RawMatcher,
  type RawResult,
  type Tester,
} from "./registry";
