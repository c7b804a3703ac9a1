import type { MatcherContext } from "expect";
import { sharedState } from "../../base/modules/state";
import { jestExpect, whenJestIsReady } from "../circus";
import { unsupportedJest } from "../unsupported";
import { equalityTesters, type Tester } from "./registry";

const state = sharedState<{ ownTester?: Tester }>("equality testers", () => ({}));

/** The `this` that Jest gives a matcher, for one that runs outside an `expect` call. */
export function standaloneContext(): MatcherContext {
  const matcher = jestExpect().anything() as { getMatcherContext?(): MatcherContext };
  if (!matcher.getMatcherContext) throw unsupportedJest("`getMatcherContext` of an asymmetric matcher");
  return matcher.getMatcherContext();
}

/** Adds the library's one equality tester, which does not count among the user's. */
export function addOwnTester(tester: Tester): void {
  if (state.ownTester) return;
  state.ownTester = tester;
  whenJestIsReady(() => jestExpect().addEqualityTesters([tester]));
}

/** Whether `expect.addEqualityTesters` was called, after which any two values may be equal. */
export function hasEqualityTesters(): boolean {
  return equalityTesters().some((tester) => tester !== state.ownTester);
}

/** The user's equality testers and then `extra`, as one function. The first that has a verdict decides. */
export function userTesters(extra: readonly Tester[] = []): (a: unknown, b: unknown) => boolean | undefined {
  const all = [...equalityTesters(), ...extra];
  const asked = all.filter((tester) => tester !== state.ownTester);
  let context: MatcherContext | undefined;
  return (a, b) => {
    for (const tester of asked) {
      const verdict = tester.call((context ??= standaloneContext()), a, b, all);
      if (verdict !== undefined) return verdict;
    }
    return undefined;
  };
}
