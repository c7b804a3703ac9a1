// The helpers of `matcherKit`, as names that the matchers can import.
import { matcherKit } from "../../src/engine";

export const { andThen, inTurn, settle } = matcherKit;
export const { clip, count, didYouMean, indent, listSome, print } = matcherKit;
export const { misuse, requireFunction, requireMatcher, requireOptions, wrongArgument } = matcherKit;
export const { containedFields, hasEqualityTesters, isHandle, isMatcher } = matcherKit;
export {
  bullet,
  ignoreRejection,
  isCollection,
  isList,
  isObject,
  printNumber,
  quoteAll,
  typeTagOf,
} from "../../src/engine";

/** A result that is a promise only if the user's code made it one. */
export type Eventually<Value> = Value | PromiseLike<Value>;
