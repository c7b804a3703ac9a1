import { unsupportedJest } from "../unsupported";
import { jestExpect } from "./globals";
import { fullNameOf, testsIn, type Scope } from "./scopes";
import { circus, type CircusTest } from "./state";

/** Takes the effect out of every `.only` in the file. */
export function ignoreFocus(): void {
  if (typeof circus().hasFocusedTests !== "boolean") throw unsupportedJest("jest-circus's hasFocusedTests");
  circus().hasFocusedTests = false;
}

/** Whether `-t`, or an `.only` elsewhere, keeps a test from running. */
export function isFilteredOut(test: Scope): boolean {
  const { hasFocusedTests, testNamePattern } = circus();
  if (hasFocusedTests && (test as CircusTest).mode !== "only") return true;
  return testNamePattern ? !testNamePattern.test(fullNameOf(test)) : false;
}

/** Whether Jest will run the test, as things stand. */
export function willRun(test: CircusTest): boolean {
  return [test, test.parent].every(({ mode }) => mode !== "skip" && mode !== "todo") && !isFilteredOut(test);
}

/** Makes Jest skip all other tests, and the hooks that only they need. */
export function skipAllBut(chosen: ReadonlySet<Scope>): void {
  const others = testsIn().filter((test) => !chosen.has(test));
  for (const test of others) {
    if (!("mode" in test)) throw unsupportedJest("the mode of jest-circus's tests");
    test.mode = "skip";
  }
  if (others.length > 0) keepAllSnapshots();
}

/**
 * Makes Jest call no snapshot of this file obsolete. By itself it keeps those that bear a skipped test's
 * name, which misses the ones taken in a `beforeAll` and, in older versions, the ones with a hint.
 */
function keepAllSnapshots(): void {
  const { snapshotState } = jestExpect().getState() as { snapshotState?: { _uncheckedKeys?: Set<string> } };
  if (!snapshotState?._uncheckedKeys) throw unsupportedJest("the unchecked keys of jest-snapshot");
  snapshotState._uncheckedKeys.clear();
}
