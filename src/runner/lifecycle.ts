import { sharedState } from "../platform/state";
import { cleanUp, closeFinishedAttempts, currentAttempt, startTest, type Attempt } from "./attempts";
import { addHook, circus, findCircus, testsUnder, watchField, type CircusState, type CircusTest } from "./circus";
import { adoptConcurrentTest } from "./concurrent";
import { mayFail, rewriteFailures, type Rewrite } from "./failures";
import { whenJestIsReady } from "./globals";

const state = sharedState("lifecycle", () => ({
  isWatching: false,
  needsCleanUps: false,
  hasConcurrentTests: false,
  afterCollection: [] as (() => void)[],
  afterSuccess: [] as (() => void)[],
  /** Concurrent tests that timed out before their clean-ups. */
  abandoned: [] as Attempt[],
}));

/**
 * Follows the run through two fields of circus's state. Jest 29 has no event API inside the
 * sandbox, and a hook would cost every test time and still miss the concurrent ones.
 */
export function watchRunner(rewrite: Rewrite): void {
  whenJestIsReady(() => {
    const runner = findCircus();
    if (!runner || state.isWatching) return;
    state.isWatching = true;
    let latest: CircusTest | undefined;
    const onTest = (test: CircusTest | null): void => {
      if (test) {
        startTest((latest = test));
        // Where tests overlap, nothing says which one has ended.
        if (state.hasConcurrentTests) rewriteFailures(test, rewrite);
      } else {
        state.abandoned.push(...closeFinishedAttempts().filter((attempt) => attempt.cleanUps.length > 0));
        if (latest && !state.hasConcurrentTests && mayFail(latest)) rewriteFailures(latest, rewrite);
        const hasPassed = ({ status, errors }: CircusTest): boolean => status === "done" && errors.length === 0;
        if (state.afterSuccess.length > 0 && testsUnder(runner.rootDescribeBlock).every(hasPassed)) {
          for (const work of state.afterSuccess.splice(0)) work();
        }
      }
    };
    watchField(runner, "currentlyRunningTest", onTest);
    watchField(runner, "hasStarted", () => {
      endCollection(runner);
    });
    if (runner.hasStarted) endCollection(runner);
    if (runner.currentlyRunningTest?.status === null) onTest(runner.currentlyRunningTest);
  });
}

function endCollection({ rootDescribeBlock: root }: CircusState): void {
  for (const work of state.afterCollection.splice(0)) work();
  const concurrent = testsUnder(root).filter((test) => test.concurrent);
  state.hasConcurrentTests = concurrent.length > 0;
  concurrent.forEach(adoptConcurrentTest);
  if (!state.needsCleanUps) return;
  // Added only now, so that they run after all of the user's.
  addHook(root, "afterEach", () => cleanUp(currentAttempt()));
  addHook(root, "afterAll", async () => {
    for (const attempt of state.abandoned) await cleanUp(attempt);
  });
}

/** Runs `work` once every test of the file is declared, before the first one starts. */
export function afterCollection(work: () => void): void {
  state.afterCollection.push(work);
}

/** Says that attempts in this file may have `cleanUps`. Other files are spared the hook. */
export function expectCleanUps(): void {
  state.needsCleanUps = true;
}

/** How long Jest waits for a hook, in milliseconds. */
export function hookTimeout(): number {
  const chosen = (globalThis as Record<symbol, number | undefined>)[Symbol.for("TEST_TIMEOUT_SYMBOL")];
  return chosen ?? circus().testTimeout;
}

/** Runs `work` once every test of the file has run and passed, if that comes to be. A test may ask. */
export function afterEveryTestPassed(work: () => void): void {
  state.afterSuccess.push(work);
}
