import type { Expect, MatcherContext } from "expect";
import { misuse } from "../../base/errors/misuse";
import { isInSandbox, load } from "../../base/modules/load";
import { sharedState } from "../../base/modules/state";
import { jestExpect, whenJestIsReady } from "../circus";
import { unsupportedJest } from "../unsupported";
import { equalityTesters, type Tester } from "./registry";
import { vitestExpect } from "./vitest";

const state = sharedState<{ ownTester?: Tester }>("equality testers", () => ({}));

/** The `expect` of Jest, of Vitest, or else of the `expect` package. */
export function hostExpect(): Expect {
  if (isInSandbox) return jestExpect();
  try {
    return vitestExpect() ?? load("expect").expect;
  } catch {
    throw misuse(
      "A matcher needs an `expect` to compare with. Use it under Jest or Vitest, or install the `expect` package.",
    );
  }
}

/** The `this` that the host gives a matcher, for one that runs outside an `expect` call. */
export function standaloneContext(): MatcherContext {
  const matcher = hostExpect().anything() as { getMatcherContext?(): MatcherContext };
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
