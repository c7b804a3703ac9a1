import { jestTestIdentity, whenJestIsReady } from "./globals";
import { circus, findCircus, testsUnder, watchField } from "./state";

/**
 * Calls `work` when Jest starts running tests. This runs for every test file, even one that never
 * uses the library, so it does nothing rather than throw if jest-circus's state looks unfamiliar.
 */
export function whenTestsStart(work: () => void): void {
  whenJestIsReady(() => {
    const runner = findCircus();
    if (runner && "hasStarted" in runner) watchField(runner, "hasStarted", work);
  });
}

/** Whether the file has concurrent tests that this version of Jest cannot tell apart. */
export function hasUntracedConcurrentTests(): boolean {
  const root = findCircus()?.rootDescribeBlock;
  return root !== undefined && !jestTestIdentity() && testsUnder(root).some((test) => test.concurrent);
}

/** Calls `work` when Jest starts running tests. Unlike `whenTestsStart`, it throws if there is no jest-circus. */
export function beforeTestsRun(work: () => void): void {
  watchField(circus(), "hasStarted", work);
}
