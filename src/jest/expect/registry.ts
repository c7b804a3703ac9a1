import type { MatcherContext } from "expect";
import { sandbox } from "../../base/objects/built-ins";
import { isJestReady } from "../circus/globals";
import { unsupportedJest } from "../unsupported";

export interface RawResult {
  pass: boolean;
  message?: (() => string) | string;
}

/** A matcher as `expect.extend` takes it. */
export type RawMatcher = (this: MatcherContext, received: unknown, ...args: unknown[]) => unknown;

interface Registry {
  matchers: Record<string, RawMatcher | undefined>;
  customEqualityTesters: MatcherContext["customTesters"];
}

const REGISTRY = Symbol.for("$$jest-matchers-object");
const BUILT_IN = Symbol.for("$$jest-internal-matcher");

function registry(): Registry | undefined {
  return isJestReady() ? (sandbox as Record<symbol, Registry | undefined>)[REGISTRY] : undefined;
}

/** Every matcher that Jest knows, by name. */
export function registeredMatchers(): Record<string, RawMatcher | undefined> {
  return registry()?.matchers ?? {};
}

/** Every tester that was given to `expect.addEqualityTesters`. */
export function equalityTesters(): MatcherContext["customTesters"] {
  return registry()?.customEqualityTesters ?? [];
}

export function isBuiltIn(matcher: RawMatcher): boolean {
  return (matcher as unknown as Record<symbol, unknown>)[BUILT_IN] === true;
}

/** For an equality that shows us no sides: that must be because it is another package's, and not a new Jest's. */
export function requireKnownRegistry(): void {
  const matchers = registeredMatchers();
  for (const name in matchers) if (isBuiltIn(matchers[name] as RawMatcher)) return;
  throw unsupportedJest("the registry of Jest's matchers");
}

/** Jest starts the stack of whatever such a matcher throws at the user's call. */
export function asBuiltIn(matcher: RawMatcher): RawMatcher {
  return Object.defineProperty(matcher, BUILT_IN, { value: true });
}
