// What the ready-made matchers may use: the public API, and these parts of the engine.
export * from "./index";
export { messageOf } from "./errors/amend";
export { misuse, requireFunction, requireOptions, requireText, wrongArgument } from "./errors/misuse";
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
export type { IsAsync, IsPromise } from "./matching/types";
export { andThen, inTurn, isThenable, settle, type Eventually } from "./platform/eventually";
export { isCollection, isList, isObject, isPrimitive, isRecord, kindOf } from "./platform/kinds";
export { remember } from "./platform/state";
export { hasEqualityTesters } from "./runner/expect";
export { diff } from "./text/diff";
export { bullet, clip, count, indent, listSome, print, printNumber } from "./text/print";
export { phrase, quoteAll } from "./text/words";
