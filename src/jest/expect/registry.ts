// Jest keeps its matchers and equality testers on the global object, and has no public way to list them.
// The bare `expect` package and Vitest keep theirs in the same place.
import type { MatcherContext, MatcherState } from "expect";
import { isInSandbox } from "../../base/modules/load";
import { sandbox } from "../../base/objects/built-ins";
import { isJestReady, jestExpect } from "../circus";
import { unsupportedJest } from "../unsupported";
import { asRawMatcher, vitestExpect } from "./vitest";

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
  state: MatcherState;
}

const REGISTRY = Symbol.for("$$jest-matchers-object");
const BUILT_IN = Symbol.for("$$jest-internal-matcher");

function registry(): Registry | undefined {
  return !isInSandbox || isJestReady() ? (sandbox as Record<symbol, Registry | undefined>)[REGISTRY] : undefined;
}

export function hasRegistry(): boolean {
  return registry() !== undefined;
}

const fromVitest: Registry["matchers"] = {};

/** Every matcher that the host knows, by name. */
export function registeredMatchers(): Record<string, RawMatcher | undefined> {
  const [matchers, vitest] = [registry()?.matchers ?? {}, vitestExpect()];
  if (!vitest) return matchers;
  for (const name in matchers) fromVitest[name] ??= asBuiltIn(asRawMatcher(vitest, name));
  return fromVitest;
}

/** Every tester that was given to `expect.addEqualityTesters`. */
export function equalityTesters(): Tester[] {
  return registry()?.customEqualityTesters ?? [];
}

type Counters = Pick<MatcherState, "assertionCalls" | "numPassingAsserts">;

/** Jest has one state object for a test file. Asking for it again is half of what a DSL matcher adds to an assertion. */
let jestCounters: Counters | undefined;

/** Where the host counts the running test's assertions. */
export function assertionCounters(): Counters {
  if (isInSandbox) return (jestCounters ??= jestExpect().getState());
  return vitestExpect()?.getState() ?? registry()?.state ?? { assertionCalls: 0, numPassingAsserts: 0 };
}

export function isBuiltIn(matcher: RawMatcher): boolean {
  return (matcher as unknown as Record<symbol, unknown>)[BUILT_IN] === true;
}

/** Call this on meeting an equality that we did not wrap. That is right for another package's, but not if Jest has changed. */
export function requireKnownRegistry(): void {
  if (!isInSandbox) return;
  const matchers = registeredMatchers();
  for (const name in matchers) if (isBuiltIn(matchers[name] as RawMatcher)) return;
  throw unsupportedJest("the registry of Jest's matchers");
}

/** Marks a matcher as one of Jest's own. Jest then starts the stack of what it throws at the user's call. */
export function asBuiltIn(matcher: RawMatcher): RawMatcher {
  return Object.defineProperty(matcher, BUILT_IN, { value: true });
}
