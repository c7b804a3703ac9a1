import type { MatcherContext } from "expect";
import { isJestReady } from "./globals";

export interface RawResult {
  pass: boolean;
  message?: (() => string) | string;
}

/** A matcher as `expect.extend` takes it. */
export type RawMatcher = (this: MatcherContext, received: unknown, ...args: unknown[]) => unknown;

type Registry = Record<symbol, { matchers: Record<string, RawMatcher | undefined> } | undefined>;

/** Every matcher that Jest knows, by name. */
export function registeredMatchers(): Record<string, RawMatcher | undefined> {
  const registry = (globalThis as Registry)[Symbol.for("$$jest-matchers-object")];
  return isJestReady() && registry ? registry.matchers : {};
}

export function isBuiltIn(matcher: RawMatcher): boolean {
  return (matcher as unknown as Record<symbol, unknown>)[Symbol.for("$$jest-internal-matcher")] === true;
}
