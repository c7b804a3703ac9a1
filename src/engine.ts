// What the ready-made matchers may use: the public API, and these parts of the engine.
export * from "./index";
export { isErrorLike, messageOf } from "./errors/amend";
export { CallSite } from "./errors/call-site";
export { placeOf } from "./errors/frames";
export { misuse, requireAtMost, requireFunction, requireOptions, requireText, wrongArgument } from "./errors/misuse";
export { classNamesOf, errorNamesOf } from "./errors/names";
export { unregisteredMatcher } from "./matching/define";
export { isMatcher, ruleOf, toMatcher } from "./matching/matcher";
export {
  bracketed,
  equalityOf,
  evaluate,
  expectation,
  failure,
  PASS,
  refusal,
  type Rule,
  type Verdict,
} from "./matching/rule";
export { type CallsReceived, type IsAsync, type IsPromise } from "./matching/types";
export { abandon, andThen, inTurn, isThenable, settle, type Eventually } from "./platform/eventually";
export { isCollection, isList, isObject, isRecord, kindOf, setField } from "./platform/kinds";
export { load } from "./platform/load";
export { shortPath } from "./platform/paths";
export { remember, sharedState } from "./platform/state";
export { currentAttempt, type Attempt } from "./runner/attempts";
export {
  hasEqualityTesters,
  snapshotUpdateMode,
  standaloneContext,
  testFile,
  type MatcherContext,
} from "./runner/expect";
export { titlesOf } from "./runner/scopes";
export { copyData } from "./contents/copy";
export { diff } from "./text/diff";
export { bullet, clip, count, indent, listSome, print, printNumber, unicodeEscape } from "./text/print";
export { didYouMean } from "./text/suggest";
export { phrase, quoteAll } from "./text/words";
export { isHandle, valueOf } from "./values/handle";
export { goldenFile, type GoldenArguments, type GoldenOptions } from "./golden";
export {
  badRow,
  cellsOf,
  codeSource,
  groupsOf,
  inList,
  rowsOf,
  showName,
  tableOf,
  type Row,
  type Source,
} from "./tables/rows";
