import { sharedState } from "../../base/modules/state";
import { unsupportedJest } from "../unsupported";
import { jestExpect } from "./globals";
import { fullNameOf, testsIn, type Scope } from "./scopes";
import { circus, type CircusTest } from "./state";

const state = sharedState<{ chosen?: ReadonlySet<Scope> }>("filters", () => ({}));

/** Takes the effect out of every `.only` in the file. */
export function ignoreFocus(): void {
  if (typeof circus().hasFocusedTests !== "boolean") throw unsupportedJest("jest-circus's hasFocusedTests");
  circus().hasFocusedTests = false;
}

/** Whether `-t`, an `.only` elsewhere or `skipAllBut` keeps a test that has this `mode` from running. */
export function isFilteredOut(test: Scope, { mode }: Pick<CircusTest, "mode"> = test as CircusTest): boolean {
  const { hasFocusedTests, testNamePattern } = circus();
  if ((hasFocusedTests && mode !== "only") || state.chosen?.has(test) === false) return true;
  return testNamePattern ? !testNamePattern.test(fullNameOf(test)) : false;
}

/** Whether Jest runs the test, if it has this `mode`. */
export function willRun(test: CircusTest, { mode }: Pick<CircusTest, "mode"> = test): boolean {
  return mode !== "skip" && mode !== "todo" && test.parent.mode !== "skip" && !isFilteredOut(test, { mode });
}

/** Makes Jest skip all other tests, and the hooks that only they need. No snapshot of the file is then obsolete. */
export function skipAllBut(chosen: ReadonlySet<Scope>): void {
  state.chosen = chosen;
  const others = testsIn().filter((test) => !chosen.has(test));
  for (const test of others) {
    if (!("mode" in test)) throw unsupportedJest("the mode of jest-circus's tests");
    test.mode = "skip";
  }
  if (others.length > 0) uncheckedSnapshots().clear();
}

/**
 * The keys of the stored snapshots that no test has compared yet. Those that are left at the end are obsolete.
 * Jest takes out a skipped test's by name, which misses the ones of a `beforeAll` and, before 30, those with a hint.
 */
export function uncheckedSnapshots(): Set<string> {
  const { snapshotState } = jestExpect().getState() as { snapshotState?: { _uncheckedKeys?: Set<string> } };
  if (!snapshotState?._uncheckedKeys) throw unsupportedJest("the unchecked keys of jest-snapshot");
  return snapshotState._uncheckedKeys;
}
