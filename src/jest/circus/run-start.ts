import { jestTestIdentity, whenJestIsReady } from "./globals";
import { blocksUnder, circus, findCircus, testsUnder, watchField } from "./state";

/** Where `jest.retryTimes` keeps its number. A hook may still set it. */
const RETRY_TIMES = Symbol.for("RETRY_TIMES");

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

/**
 * Calls `startFollowing` if the library, were it loaded later, could not work out which test some code belongs to.
 * Before 30.5 that is so for concurrent tests. From then on it is so for retries, since Jest names only the test.
 */
export function whenTestsMustBeFollowed(startFollowing: () => void): void {
  whenTestsStart(() => {
    const { rootDescribeBlock: root, describeRetryOptions } = circus();
    const settings = globalThis as { [RETRY_TIMES]?: unknown };
    if (!root) return;
    if (!jestTestIdentity()) {
      if (testsUnder(root).some((test) => test.concurrent)) startFollowing();
    } else if (settings[RETRY_TIMES] || blocksUnder(root).some((block) => describeRetryOptions?.has(block))) {
      startFollowing();
    } else {
      watchField(settings, RETRY_TIMES, startFollowing);
    }
  });
}

/** Calls `work` when Jest starts running tests. Unlike `whenTestsStart`, it throws if there is no jest-circus. */
export function beforeTestsRun(work: () => void): void {
  watchField(circus(), "hasStarted", work);
}
