// The tree of tests: declaring them, asking where they stand, and choosing which of them run.
export { skipOthersInBulk } from "./bulk-skip";
export { declarationSiteOf, declaredAt, failFile, reportsLocations, setLocation } from "./declarations";
export { addDescribe, addTest, foldCase, withModes, type Mode, type TestOptions } from "./declare";
export { ignoreFocus, isFilteredOut, skipAllBut } from "./filters";
export { hasTestFramework, isJestReady, jestExpect, testFile, whenJestIsReady } from "./globals";
export { beforeTestsRun, whenTestsMustBeFollowed, whenTestsStart } from "./run-start";
export {
  childrenOf,
  currentScope,
  declaredAround,
  enclosingScopes,
  fullNameOf,
  isCollecting,
  requireCollecting,
  scopeOutsideTests,
  testsIn,
  titlesOf,
  topScope,
  type Scope,
} from "./scopes";
export { requireRunner } from "./state";
