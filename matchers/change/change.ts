import {
  isHandle,
  isMatcher,
  misuse,
  requireFunction,
  toMatcher,
  wrongArgument,
  type IsPromise,
  type Matcher,
  type MatcherLike,
} from "../../src/engine";
import { ChangeRule, type Claims, type Method } from "./change-rule";

/** What `change` returns. Each method gives a new matcher with one more claim. */
export interface ChangeMatcher<Value, Async extends boolean> extends Matcher<Async> {
  from(before: Value | MatcherLike): ChangeMatcher<Value, Async>;
  to(after: Value | MatcherLike): ChangeMatcher<Value, Async>;
  /** The later value minus the earlier one; for dates, in milliseconds. */
  by(amount: number | bigint | MatcherLike): ChangeMatcher<Value, Async>;
  byAtLeast(amount: number | bigint): ChangeMatcher<Value, Async>;
  byAtMost(amount: number | bigint): ChangeMatcher<Value, Async>;
}

const METHODS: Method[] = ["from", "to", "by", "byAtLeast", "byAtMost"];

/**
 * Passes for a function whose call changes what `read` returns, in place or not. The function runs
 * once, even under `.and`. The matcher is async if either function returns a promise.
 *
 * @example
 * const items: string[] = [];
 * expect(() => items.push("tea")).to(change(() => items.length).by(1));
 */
export function change<Result>(read: () => Result): ChangeMatcher<Awaited<Result>, IsPromise<Result>> {
  requireFunction("change", "a function that reads the value", read, "Write change(() => value).");
  return withClaims(read, new Map()) as ChangeMatcher<Awaited<Result>, IsPromise<Result>>;
}

function withClaims(read: () => unknown, claims: Claims): Matcher {
  const methods = METHODS.map((method) => [
    method,
    (...args: unknown[]): Matcher => {
      checkClaim(method, args, claims);
      return withClaims(read, new Map([...claims, [method, args[0]]]));
    },
  ]);
  const rule = new ChangeRule(read, isHandle(read) ? read.name : "the value", claims);
  return toMatcher(rule, Object.fromEntries(methods) as object);
}

function checkClaim(method: Method, args: unknown[], claims: Claims): void {
  const call = `change(...).${method}`;
  const [value] = args;
  if (args.length !== 1) throw misuse(`${call} takes one argument, but got ${args.length}.`);
  if (claims.has(method)) throw misuse(`${call} is called twice, so one call would be lost. Keep one.`);
  if (method === "from" || method === "to" || (method === "by" && isMatcher(value))) return;
  if (!["number", "bigint"].includes(typeof value) || Number.isNaN(value)) throw wrongArgument(call, "a number", value);
}
