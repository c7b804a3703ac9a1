// The line around the matcher core: the folders define/, compose/, explain/ and types/.
// The core judges a value with a `Rule`. All that it needs from a test runner comes through a `Host`.
import type { Eventually } from "../../base/async/eventually";
import type { CallSite } from "../../base/errors/call-site";
import type { Comparison } from "../compose/comparison";
import type { SharedCall } from "../compose/shared-call";
import type { EqualityTester, MatchContext, Verdict } from "./hooks";

/**
 * The inside of a matcher: what judges a value. A DSL matcher with its arguments is a rule, and so are
 * `a.and(b)`, `not(a)` and each of `matchers.*`. The object that users hold only wraps one.
 */
export interface Rule {
  describe(): string;
  /**
   * The rule applies the negation itself, since `matchWhenNegated` may give it another meaning.
   * So with `negated`, a verdict that passes says that the `.not` form holds.
   */
  judge(received: unknown, negated: boolean, assertion: AssertionContext): Eventually<RuleVerdict>;
  /** When a compound judges a function, this runs for every part before the function is called. */
  prepare?(received: unknown, negated: boolean, assertion: AssertionContext): void;
  /** Throws if this would negate a matcher that cannot be negated, even one that a short circuit skips. */
  checkNegation?(negated: boolean): void;
  /** Set on a compound, whose description needs brackets inside one of the other kind. */
  readonly operator?: "and" | "or";
}

/** What the core needs from the `expect` that it runs under. */
export interface Host {
  /** The equality of `toEqual`, with the user's equality testers and then `testers`. */
  equals(comparison: Comparison, received: unknown, expected: unknown, testers: readonly EqualityTester[]): boolean;
  /** The user's equality testers and then `testers`, as one. */
  combineTesters(testers?: readonly EqualityTester[]): EqualityTester;
  /** What `expected` means when `received` is compared with it: itself, unless the host has lazy values. */
  resolve(expected: unknown, received: unknown): unknown;
  /** Colours text as the host colours that side of a failure. */
  colour(side: "received" | "expected", text: string): string;
  /** Reports a slip that could hide a failure. */
  warn(problem: string, cure: string, at?: CallSite): void;
  /** Gives a function that fails the running test later. It takes one that makes the error, if that is still due. */
  lateFailure(): (makeError: () => Error | undefined) => void;
  /** Runs a `match` hook. Its own `expect` calls do not count as the test's assertions. */
  runMatch<Result>(hook: () => Result): Result;
  /** The same for an `assert` hook, whose `expect` calls become a part of `assertion`. */
  runAssert(hook: () => unknown, assertion: AssertionContext): Eventually<unknown>;
}

/** A verdict as rules pass it to each other. */
export interface RuleVerdict extends Verdict {
  /** What the matcher calls the received value, if it has its own words for it. */
  readonly describeReceived?: (() => string) | undefined;
}

/** Where a matcher stands in the assertion that is running. */
export interface AssertionContext {
  readonly host: Host;
  readonly promise: MatchContext["promise"];
  /** Whether something around the matcher is negated, so that its mismatch could pass the assertion. */
  readonly isNegated: boolean;
  /** False where the assertion may pass without the matcher, or has already failed. */
  readonly mayApprove: boolean;
  /** The assertion has failed, and the matcher runs only for the message. */
  readonly isExplaining: boolean;
  /** What has run so far. It is the same object throughout one assertion. */
  readonly history: {
    snapshots?: Set<Rule>;
    /** The verdicts of the matchers that cannot be negated. */
    unnegatable?: { name: string; pass: boolean }[];
  };
  /** Set only where a compound judges a function. All its parts then look at one call of that function. */
  readonly sharedCall: SharedCall | undefined;
}
