// What the ready-made matchers are written with, besides the DSL.
import { containerOf, userTesters } from "../jest/expect";
import { ruleOf } from "./matcher";
import { bracketed } from "./rule";

export { misuse, requireFunction, requireOptions, wrongArgument } from "../base/errors/misuse";
export { andThen, inTurn, settle } from "../base/async/eventually";
export { count, indent, listSome, print } from "../base/text/print";
export { didYouMean } from "../base/text/suggest";
export { isHandle } from "../values/handle";
export { clipReasons as clip } from "./reasons";
export { isMatcher } from "./rule";

/** Throws unless `args` is one matcher. The function that it returns words that matcher, as a part of a description. */
export function requireMatcher(owner: string, args: readonly unknown[]): () => string {
  const rule = ruleOf(owner, ...args);
  return () => bracketed(rule);
}

/** The argument of an `expect.objectContaining`; nothing for any other value. */
export function containedFields(value: unknown): Readonly<Record<PropertyKey, unknown>> | undefined {
  const container = containerOf(value);
  return container?.kind === "ObjectContaining" ? container.sample : undefined;
}

/** Whether `expect.addEqualityTesters` was called, after which any two values may be equal. */
export function hasEqualityTesters(): boolean {
  return userTesters().length > 0;
}
