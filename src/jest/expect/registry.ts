// Jest keeps its matchers and equality testers on the global object, and has no public way to list them.
import type { MatcherContext } from "expect";
import { sandbox } from "../../base/objects/built-ins";
import { isJestReady } from "../circus";
import { unsupportedJest } from "../unsupported";

export type { MatcherContext };

export type Tester = MatcherContext["customTesters"][number];

export interface RawResult {
  pass: boolean;
  message?: (() => string) | string;
}

/** A matcher as `expect.extend` takes it. */
export type RawMatcher = (this: MatcherContext, received: unknown, ...args: unknown[]) => unknown;

interface Registry {
  matchers: Record<string, RawMatcher | undefined>;
  customEqualityTesters: Tester[];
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
export function equalityTesters(): Tester[] {
  return registry()?.customEqualityTesters ?? [];
}

export function isBuiltIn(matcher: RawMatcher): boolean {
  return (matcher as unknown as Record<symbol, unknown>)[BUILT_IN] === true;
}

/** Call this on meeting an equality that we did not wrap. That is right for another package's, but not if Jest has changed. */
export function requireKnownRegistry(): void {
  const matchers = registeredMatchers();
  for (const name in matchers) if (isBuiltIn(matchers[name] as RawMatcher)) return;
  throw unsupportedJest("the registry of Jest's matchers");
}

/** Marks a matcher as one of Jest's own. Jest then starts the stack of what it throws at the user's call. */
export function asBuiltIn(matcher: RawMatcher): RawMatcher {
  return Object.defineProperty(matcher, BUILT_IN, { value: true });
}
