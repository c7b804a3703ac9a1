// Tells the rest of this folder when collection ends, when each test starts and ends, and when the file ends.
// It watches fields that jest-circus assigns at those moments: Jest 29 sends no events into the sandbox,
// and hooks would slow every test and still miss the concurrent ones.
import { sharedState } from "../../base/modules/state";
import { workingFolder } from "../../base/paths/display";
import { displayOptions } from "../../base/text/print";
import { failFile } from "../circus/declarations";
import { jestExpect, jestTestIdentity, whenJestIsReady } from "../circus/globals";
import { testsIn, type Scope } from "../circus/scopes";
import { blocksUnder, findCircus, testsUnder, watchField, type CircusState, type CircusTest } from "../circus/state";
import { unsupportedJest, jestVersion } from "../unsupported";
import { followConcurrentTests } from "./around/concurrent";
import type { Attempt } from "./attempt";
import {
  attemptOf,
  closeAttempt,
  currentAttempt,
  enter,
  isBeingRetried,
  isCalledEarly,
  stopTracing,
  startTracing,
} from "./current-attempt";

const STATE_FIELDS = [
  ...["rootDescribeBlock", "currentDescribeBlock", "currentlyRunningTest", "hasStarted", "hasFocusedTests"],
  ...["includeTestLocationInResult", "testNamePattern", "testTimeout", "unhandledErrors"],
];
const TEST_FIELDS = [
  ...["name", "parent", "mode", "fn", "concurrent", "failing", "timeout"],
  ...["invocations", "duration", "status", "errors", "asyncError"],
];

export interface Observer {
  /** Jest has reached the test, and has yet to decide whether to skip it. */
  starting?(attempt: Attempt): void;
  /** The test has run, and its errors may still be changed. */
  deciding?(attempt: Attempt): void;
  /** @param hasRun False if Jest skipped the test. */
  ended?(attempt: Attempt, hasRun: boolean): void;
  /** Jest is about to gather the results. This may be called more than once. */
  finishing?(tests: readonly CircusTest[]): void;
}

const state = sharedState("lifecycle", () => ({
  isWatching: false,
  hasReportedJest: false,
  tests: undefined as CircusTest[] | undefined,
  /** How many tests we have seen end, or had ended before the library was loaded. */
  ended: 0,
  identify: undefined as ReturnType<typeof jestTestIdentity>,
  observers: [] as Observer[],
  afterCollection: [] as (() => void)[],
  afterRun: [] as ((hasPassed: (test: Scope) => boolean) => void)[],
}));

export function observe(observer: Observer): void {
  state.observers.push(observer);
  watchRunner();
}

/** Runs `work` once every test of the file is declared, before the first one starts. It may still declare hooks. */
export function afterCollection(work: () => void): void {
  state.afterCollection.push(work);
  watchRunner();
}

/** Runs `work` once, when every test of the file is over. A test may call this, and `work` may fail the file. */
export function afterRun(work: (hasPassed: (test: Scope) => boolean) => void): void {
  state.afterRun.push(work);
  watchRunner();
}

/** The same, but only if the file has tests and all have passed. */
export function afterEveryTestPassed(work: () => void): void {
  afterRun(() => {
    const tests = testsIn();
    if (tests.length > 0 && tests.every(hasPassed)) work();
  });
}

/** A test that failed as expected has not run to its end, so it does not count. */
function hasPassed(test: Scope): boolean {
  const { status, errors, failing } = test as CircusTest;
  return status === "done" && errors.length === 0 && !failing;
}

function watchRunner(): void {
  if (state.isWatching) return;
  state.isWatching = true;
  workingFolder();
  whenJestIsReady(() => {
    const runner = findCircus();
    if (!runner) return;
    const missing =
      missingField("jest-circus's state", runner, STATE_FIELDS) ??
      missingField("expect's state", jestExpect().getState(), ["suppressedErrors"]);
    if (missing) throw unsupportedJest(missing);
    displayOptions.isExpanded = jestExpect().getState().expand === true;
    watchField(runner, "currentlyRunningTest", (test) => (test ? startTest(test) : endIdentifiedTest()));
    watchResults(runner);
    if (runner.hasStarted) catchUp(runner);
    else watchField(runner, "hasStarted", () => endCollection(runner));
  });
}

function endCollection({ rootDescribeBlock: root, hasStarted }: CircusState): CircusTest[] {
  const tests = (state.tests = testsUnder(root));
  const missing = tests[0] && missingField("a test's record", tests[0], TEST_FIELDS);
  if (missing) return (reportUnsupportedJest(missing), []);
  for (let work; (work = state.afterCollection.shift());) work();
  const concurrent = tests.filter((test) => test.concurrent);
  state.identify = jestTestIdentity();
  startTracing(state.identify, concurrent.length > 0 && !hasStarted);
  if (!hasStarted) followConcurrentTests(concurrent);
  for (const hook of blocksUnder(root).flatMap(({ hooks }) => hooks ?? [])) {
    if (hook.type === "afterEach") watchField(hook, "seenDone", (isDone) => isDone || leaveBody());
  }
  return tests;
}

function leaveBody(): void {
  const attempt = currentAttempt();
  if (attempt) attempt.isPastBody = true;
}

/** Catches up with a run that had started before the library was loaded. */
function catchUp(runner: CircusState): void {
  const tests = endCollection(runner);
  const isRunning = (test: CircusTest): boolean =>
    test.status === null ? test.invocations > 0 : test.status === "done" && test === runner.currentlyRunningTest;
  for (const test of tests) {
    if (test.status !== null && test.invocations > 0) state.ended++;
    // The code of a test that timed out earlier may still be running, and must be known as that test's.
    if (test.status !== "done" || isRunning(test)) continue;
    enter(attemptOf(test));
    closeAttempt(test);
  }
  tests.filter(isRunning).forEach(followTest);
}

function startTest(test: CircusTest): void {
  if (!state.tests) return reportUnsupportedJest("`hasStarted` of jest-circus's state");
  const identify = jestTestIdentity();
  if (identify && identify() !== test) reportUnsupportedJest("`currentTestIdentity` of expect's state");
  const attempt = attemptOf(test);
  for (const observer of state.observers) observer.starting?.(attempt);
  followTest(test);
}

function followTest(test: CircusTest): void {
  if (!isCalledEarly(test)) enter(attemptOf(test));
  if (!state.identify) watchField(test, "status", (status) => endTest(test, status === "done"));
}

/** From 30.5 on, Jest says which test has ended. That is cheaper than to watch a field of each test. */
function endIdentifiedTest(): void {
  const test = state.identify?.();
  if (test) endTest(test, test.status === "done");
}

function endTest(test: CircusTest, hasRun: boolean): void {
  const attempt = closeAttempt(test);
  if (!attempt) return;
  if (test.invocations <= 1) state.ended++;
  // From 30.5 on we promise to tell a timed-out test's code from the next test's.
  if (attempt.hasTimedOut && !jestTestIdentity() && !/^(29\.|30\.[0-4]\.|\D)/.test(jestVersion())) {
    reportUnsupportedJest("`currentTestIdentity` of expect's state");
  }
  if (hasRun) for (const observer of state.observers) observer.deciding?.(attempt);
  for (const observer of state.observers) observer.ended?.(attempt, hasRun);
}

/** The last thing that Jest does before it gathers the results is to read `unhandledErrors`. */
function watchResults(runner: CircusState): void {
  let errors = runner.unhandledErrors;
  let isReading = false;
  const get = (): unknown[] => {
    if (isReading) return errors;
    isReading = true;
    try {
      endFile(state.tests ?? testsUnder(runner.rootDescribeBlock));
    } finally {
      isReading = false;
    }
    return errors;
  };
  const set = (value: unknown[]): void => void (errors = value);
  Object.defineProperty(runner, "unhandledErrors", { configurable: true, enumerable: true, get, set });
}

function endFile(tests: readonly CircusTest[]): void {
  if (!tests.every(({ status }) => status) || tests.some(isBeingRetried)) return;
  if (state.ended < tests.filter(({ invocations }) => invocations > 0).length)
    reportUnsupportedJest("`currentlyRunningTest` and each test's `status` in jest-circus");
  stopTracing();
  for (const observer of state.observers) observer.finishing?.(tests);
  for (const work of state.afterRun.splice(0)) work(hasPassed);
}

function missingField(owner: string, record: object, fields: readonly string[]): string | undefined {
  const missing = fields.find((field) => !(field in record));
  return missing && `\`${missing}\` of ${owner}`;
}

/** Fails the file because one of Jest's internals is missing or has stayed silent. Only the first is reported. */
export function reportUnsupportedJest(internal: string): void {
  if (state.hasReportedJest) return;
  state.hasReportedJest = true;
  failFile(unsupportedJest(internal));
}
