// What the ready-made matchers are written with, besides the DSL.
import { containerOf } from "./compose/asymmetric";
import { bracketed } from "./compose/rule";
import { ruleOf } from "./host/matcher-value";

export { misuse, requireFunction, requireOptions, wrongArgument } from "../base/errors/misuse";
export { andThen, inTurn, settle } from "../base/async/eventually";
export { count, indent, listSome, print } from "../base/text/print";
export { didYouMean } from "../base/text/suggest";
export { hasEqualityTesters } from "../jest/expect";
export { isHandle } from "../values/handle";
export { clipReasons as clip } from "./explain/reasons";
export { isMatcher } from "./compose/rule";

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
