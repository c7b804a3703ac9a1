import { unsupportedJest } from "../unsupported";
import { jestExpect } from "./globals";
import { fullNameOf, testsIn, type Scope } from "./scopes";
import { circus } from "./state";

type Mode = "only" | "skip" | "todo" | undefined;

interface Filters {
  hasFocusedTests?: boolean;
  testNamePattern?: RegExp | null;
}

const filters = (): Filters => circus();
const withMode = (test: Scope): { mode: Mode } => test as Scope & { mode: Mode };

/** Takes the effect out of every `.only` in the file. */
export function ignoreFocus(): void {
  if (typeof filters().hasFocusedTests !== "boolean") throw unsupportedJest("jest-circus's hasFocusedTests");
  filters().hasFocusedTests = false;
}

/** Whether `-t`, or an `.only` elsewhere, keeps a test from running. */
export function isFilteredOut(test: Scope): boolean {
  const { hasFocusedTests, testNamePattern } = filters();
  if (hasFocusedTests && withMode(test).mode !== "only") return true;
  return testNamePattern ? !testNamePattern.test(fullNameOf(test)) : false;
}

/** Makes Jest skip all other tests, and the hooks that only they need. */
export function skipAllBut(chosen: ReadonlySet<Scope>): void {
  const others = testsIn().filter((test) => !chosen.has(test));
  for (const test of others) {
    if (!("mode" in test)) throw unsupportedJest("the mode of jest-circus's tests");
    withMode(test).mode = "skip";
  }
  if (others.length > 0) keepAllSnapshots();
}

/**
 * Jest spares a skipped test's snapshots by name. That misses those that its `beforeAll` takes and,
 * in older versions, those with a hint, so a file that runs in part has no obsolete snapshots at all.
 */
function keepAllSnapshots(): void {
  const { snapshotState } = jestExpect().getState() as { snapshotState?: { _uncheckedKeys?: Set<string> } };
  if (!snapshotState?._uncheckedKeys) throw unsupportedJest("the unchecked keys of jest-snapshot");
  snapshotState._uncheckedKeys.clear();
}
