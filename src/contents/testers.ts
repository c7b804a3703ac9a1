import type { MatcherContext, Tester } from "../jest/expect";

/** The verdict of the first equality tester that has one. */
export function askTesters(
  testers: Tester[],
  equals: MatcherContext["equals"],
  received: unknown,
  expected: unknown,
): boolean | undefined {
  for (const tester of testers) {
    const verdict = tester.call({ equals }, received, expected, testers);
    if (verdict !== undefined) return verdict;
  }
  return undefined;
}
