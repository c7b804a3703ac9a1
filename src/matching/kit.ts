// What the ready-made matchers are written with, besides the DSL. Each name is declared here to carry its public comment.
import * as eventually from "../base/async/eventually";
import * as errors from "../base/errors/misuse";
import * as text from "../base/text/print";
import * as suggest from "../base/text/suggest";
import * as host from "../jest/expect";
import * as handle from "../values/handle";
import { containerOf } from "./compose/asymmetric";
import * as rule from "./compose/rule";
import { clipReasons } from "./explain/reasons";
import { ruleOf } from "./host/matcher-value";

/** `print(value, limit = 200)`: any value on one line, cut to about `limit` characters. */
export const print = text.print;

/** `count(3, "item")` is `3 items`. */
export const count = text.count;

/** `listSome(items, limit, show)`: the first `limit` items, a line each, and a count of the rest. */
export const listSome = text.listSome;

/** `indent(text, by = "  ")`: indents each line that is not empty. */
export const indent = text.indent;

/** Cuts text to about one screen, and says how many lines it left out. A long line loses its middle. */
export const clip = clipReasons;

/** `didYouMean(name, candidates)`: the sentence ` Did you mean "x"?` for a near candidate, or else empty text. */
export const didYouMean = suggest.didYouMean;

/** `misuse(message)`: an error to throw, whose stack starts at the caller's line. */
export const misuse = errors.misuse;

/** `wrongArgument(owner, wanted, got, advice)`: such an error, which says `<owner> needs <wanted>, but got <got>.` */
export const wrongArgument = errors.wrongArgument;

/** `requireFunction(owner, wanted, value, advice)`: throws that error unless `value` is a function. */
export const requireFunction = errors.requireFunction;

/** `requireOptions(owner, options, known)`: throws unless `options` is an object whose keys are all among `known`. */
export const requireOptions = errors.requireOptions;

/** Throws unless `args` is one matcher. The function that it returns words that matcher, as a part of a description. */
export function requireMatcher(owner: string, args: readonly unknown[]): () => string {
  const inner = ruleOf(owner, ...args);
  return () => rule.bracketed(inner);
}

/** `andThen(value, next)`: calls `next` with the value at once or, if it is a promise, when it resolves. */
export const andThen = eventually.andThen;

/** `inTurn(items, step)`: maps the items one after the other. It stays synchronous until `step` returns a promise. */
export const inTurn = eventually.inTurn;

/** `settle(work, onValue, onError)`: a `try` and `catch` that also waits for a promise, if `work` returns one. */
export const settle = eventually.settle;

/** Whether a value is a matcher: one of this library's, or one of Jest's such as `expect.any(Number)`. */
export const isMatcher = rule.isMatcher;

/** Whether a value is the handle of a lazy value. */
export const isHandle = handle.isHandle;

/** The argument of an `expect.objectContaining`; nothing for any other value. */
export function containedFields(value: unknown): Readonly<Record<PropertyKey, unknown>> | undefined {
  const container = containerOf(value);
  return container?.kind === "ObjectContaining" ? container.sample : undefined;
}

/** Whether `expect.addEqualityTesters` was called, after which any two values may be equal. */
export const hasEqualityTesters = host.hasEqualityTesters;
