// Follows the run by watching fields of circus's records. Jest 29 has no events inside the sandbox,
// and a hook would cost every test time and still miss the concurrent ones.
import { sharedState } from "../../base/modules/state";
import { workingFolder } from "../../base/paths/display";
import { displayOptions } from "../../base/text/print";
import { failFile } from "../circus/declarations";
import { jestExpect, jestsOwnTracer, whenJestIsReady } from "../circus/globals";
import { findCircus, testsUnder, watchField, type CircusState, type CircusTest } from "../circus/state";
import { unsupportedJest, jestVersion, missingFieldError } from "../unsupported";
import {
  attemptOf,
  closeAttempt,
  enter,
  isBeingRetried,
  isCalledEarly,
  stopMarking,
  traceBy,
  type Attempt,
} from "./attempts";
import { followConcurrentTests } from "./concurrent";

const STATE_FIELDS = [
  ...["rootDescribeBlock", "currentDescribeBlock", "currentlyRunningTest", "hasStarted", "hasFocusedTests"],
  ...["includeTestLocationInResult", "testNamePattern", "testTimeout", "unhandledErrors"],
];
const TEST_FIELDS = [
  ...["name", "parent", "mode", "fn", "concurrent", "failing", "timeout"],
  ...["invocations", "duration", "status", "errors", "asyncError"],
];

/** What the other files of this folder hear of the run. */
export interface Observer {
  /** Jest has yet to decide whether the test is skipped. */
  starting?(attempt: Attempt): void;
  /** @param hasRun False if Jest skipped the test. */
  ended?(attempt: Attempt, hasRun: boolean): void;
  /** Jest is about to gather the results. It may be told more than once. */
  finishing?(tests: readonly CircusTest[]): void;
}

const state = sharedState("lifecycle", () => ({
  isWatching: false,
  isRefused: false,
  tests: undefined as CircusTest[] | undefined,
  /** How many tests we have seen end, or had ended before the library was loaded. */
  ended: 0,
  observers: [] as Observer[],
  afterCollection: [] as (() => void)[],
  afterSuccess: [] as (() => void)[],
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

/** Runs `work` once every test of the file has run and passed, if that comes to be. A test may ask. */
export function afterEveryTestPassed(work: () => void): void {
  state.afterSuccess.push(work);
  watchRunner();
}

function watchRunner(): void {
  if (state.isWatching) return;
  state.isWatching = true;
  workingFolder();
  whenJestIsReady(() => {
    const runner = findCircus();
    if (!runner) return;
    const fault =
      missingFieldError("jest-circus's state", runner, STATE_FIELDS) ??
      missingFieldError("expect's state", jestExpect().getState(), ["suppressedErrors"]);
    if (fault) throw fault;
    displayOptions.isExpanded = jestExpect().getState().expand === true;
    watchField(runner, "currentlyRunningTest", (test) => test && startTest(test));
    watchResults(runner);
    if (runner.hasStarted) joinLate(runner);
    else watchField(runner, "hasStarted", () => endCollection(runner));
  });
}

function endCollection({ rootDescribeBlock: root, hasStarted }: CircusState): CircusTest[] {
  const tests = (state.tests = testsUnder(root));
  const fault = tests[0] && missingFieldError("a test's record", tests[0], TEST_FIELDS);
  if (fault) return (failFileOnce(fault), []);
  for (let work; (work = state.afterCollection.shift());) work();
  const concurrent = tests.filter((test) => test.concurrent);
  traceBy(jestsOwnTracer(), concurrent.length > 0 && !hasStarted);
  if (!hasStarted) followConcurrentTests(concurrent);
  return tests;
}

/** A test was the first to need the library. */
function joinLate(runner: CircusState): void {
  for (const test of endCollection(runner)) {
    if (test.status !== null) state.ended++;
    const isRunning =
      test.status === null ? test.invocations > 0 : test.status === "done" && test === runner.currentlyRunningTest;
    if (isRunning) follow(test);
  }
}

function startTest(test: CircusTest): void {
  if (!state.tests) return failFileOnce(unsupportedJest("`hasStarted` of jest-circus's state"));
  const identify = jestsOwnTracer();
  if (identify && identify() !== test) failFileOnce(unsupportedJest("`currentTestIdentity` of expect's state"));
  const attempt = attemptOf(test);
  for (const observer of state.observers) observer.starting?.(attempt);
  follow(test);
}

function follow(test: CircusTest): void {
  if (!isCalledEarly(test)) enter(attemptOf(test));
  watchField(test, "status", (status) => endTest(test, status === "done"));
}

function endTest(test: CircusTest, hasRun: boolean): void {
  const attempt = closeAttempt(test);
  if (!attempt) return;
  if (test.status === null) state.ended++;
  if (attempt.hasTimedOut && !jestsOwnTracer() && !/^(29\.|30\.[0-4]\.|\D)/.test(jestVersion())) {
    failFileOnce(unsupportedJest("`currentTestIdentity` of expect's state"));
  }
  for (const observer of state.observers) observer.ended?.(attempt, hasRun);
}

/** Jest reads its list of the file's own errors when the run is over, so that is our last word. */
function watchResults(runner: CircusState): void {
  let errors = runner.unhandledErrors;
  let isReading = false;
  const get = (): unknown[] => {
    if (isReading) return errors;
    isReading = true;
    try {
      takeStock(state.tests ?? testsUnder(runner.rootDescribeBlock));
    } finally {
      isReading = false;
    }
    return errors;
  };
  const set = (value: unknown[]): void => void (errors = value);
  Object.defineProperty(runner, "unhandledErrors", { configurable: true, enumerable: true, get, set });
}

function takeStock(tests: readonly CircusTest[]): void {
  if (!tests.every(({ status }) => status) || tests.some(isBeingRetried)) return;
  if (state.ended < tests.length)
    failFileOnce(unsupportedJest("`currentlyRunningTest` and each test's `status` in jest-circus"));
  stopMarking();
  for (const observer of state.observers) observer.finishing?.(tests);
  if (tests.length === 0 || tests.some(({ status, errors }) => status !== "done" || errors.length > 0)) return;
  for (const work of state.afterSuccess.splice(0)) work();
}

/** Fails the file, once, for a Jest that has changed. */
export function failFileOnce(error: Error): void {
  if (state.isRefused) return;
  state.isRefused = true;
  failFile(error);
}
