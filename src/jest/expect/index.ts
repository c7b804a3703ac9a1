// Jest's `expect`: its registry of matchers, its equality, and its count of assertions.
export { assertionCount, uncounted, uncountedSync } from "./assertion-count";
export { containerOf, findNested, isInverse, type Container } from "./asymmetric";
export { CALLS_MADE_BY_EXPECT, mustBeAwaited, withCallSite } from "./awaited";
export { interceptEqualities, runEquality, watchEqualities, type Equality } from "./equality-matchers";
export { pairsOf } from "./equality-pairs";
export {
  asAssertionFailure,
  asMatcherError,
  isAssertionFailure,
  isMatcherError,
  standaloneContext,
  type MatcherContext,
} from "./expect";
export { extendExpect, type MakeNested } from "./extend";
export { lazyLoaderOf, registerLazyMatchers } from "./lazy-matchers";
export { callAsJestDoes } from "./matcher-calls";
export {
  compareOperands,
  currentOperands,
  readHandlesInEqualities,
  standingFor,
  userTesters,
  withOperands,
  type EqualityOperands,
  type Tester,
} from "./operands";
export { isBuiltIn, registeredMatchers, requireKnownRegistry, type RawMatcher, type RawResult } from "./registry";
