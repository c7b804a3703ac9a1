// Skips tests, or expects them to fail, after they have been declared. It sets the flags that `test.skip` and
// `test.failing` set, so Jest does the rest. A test that is skipped while it runs has its result rewritten as it ends.
import { misuse } from "../../../base/errors/misuse";
import { sharedState } from "../../../base/modules/state";
import { defineProperty } from "../../../base/objects/built-ins";
import { print } from "../../../base/text/print";
import { willRun } from "../../circus/filters";
import { jestExpect } from "../../circus/globals";
import { nodeOf, type Scope } from "../../circus/scopes";
import { testsUnder, type CircusTest } from "../../circus/state";
import type { Attempt } from "../attempt";
import { isUnexpectedPass, skipSignal, withoutSkip, type Mark } from "../failures";
import { observe, reportUnsupportedJest } from "../run-events";
import { freezeSnapshotsWhere, keepSnapshotsOf } from "./snapshots";

interface Marked {
  readonly mark: Mark;
  /** The test's mode before it was marked. */
  readonly mode: CircusTest["mode"];
}

const state = sharedState("marks", () => ({
  isObserving: false,
  marked: new Map<CircusTest, Marked>(),
  reported: new WeakSet<CircusTest>(),
  report: undefined as ((marks: Mark[]) => void) | undefined,
}));

/** Marks a test, or each test that a `describe` has by now. Skipping wins over failing. */
export function markTests(scope: Scope, mark: Mark): void {
  startObserving();
  if (mark.kind === "failing") freezeSnapshots();
  for (const test of testsUnder(nodeOf(scope))) {
    if (test.mode === "todo" || state.marked.get(test)?.mark.kind === "skip") continue;
    state.marked.set(test, { mark, mode: test.mode });
    if (mark.kind === "skip") test.mode = "skip";
    else test.failing = true;
  }
}

/** Marks a running test as skipped, and returns the error that ends it. Catching that error changes nothing. */
export function skipAttempt(attempt: Attempt, mark: Mark): Error {
  startObserving();
  freezeSnapshots();
  const signal = skipSignal(mark);
  attempt.fail(signal);
  return signal;
}

/** At the end of the file, gives `report` a mark for each test on which one had its effect. */
export function reportMarksTo(report: (marks: Mark[]) => void): void {
  state.report = report;
}

function startObserving(): void {
  if (state.isObserving) return;
  state.isObserving = true;
  observe({ deciding, finishing });
}

function freezeSnapshots(): void {
  freezeSnapshotsWhere((attempt) => attempt.skip ?? state.marked.get(attempt.test)?.mark);
}

function deciding(attempt: Attempt): void {
  const { test, skip } = attempt;
  const { mark } = state.marked.get(test) ?? {};
  if (skip) return endAsSkipped(attempt, skip);
  if (mark?.kind === "skip" && test.invocations === 1) reportUnsupportedJest("the `mode` of each test in jest-circus");
  if (mark?.kind !== "failing" || !mark.site) return;
  test.errors = test.errors.map((entry) => (isUnexpectedPass(entry) ? [unexpectedPass(mark), test.asyncError] : entry));
}

function unexpectedPass({ site, reason }: Mark): Error {
  return misuse(
    `This test passed, but the mark.failing at ${String(site)} expects it to fail: ${print(reason, Infinity)}. ` +
      "If that no longer holds, take the test out of the mark.",
    site,
  );
}

function endAsSkipped({ test, earlierFailure }: Attempt, mark: Mark): void {
  test.errors = withoutSkip(test.errors);
  // Drops what `expect.assertions` announced.
  jestExpect().extractExpectedAssertionsErrors();
  if (earlierFailure && test.errors.length === 0) {
    const problem =
      `skip(${print(mark.reason)}) was called in a retry. ` + "The test failed in an earlier try, so it stays failed.";
    test.errors.push([earlierFailure.error, test.asyncError], [misuse(problem, mark.site), test.asyncError]);
  }
  if (test.errors.length > 0 || jestExpect().getState().suppressedErrors.length > 0) return;
  state.marked.set(test, { mark, mode: test.mode });
  // Before 30.5, Jest is in the middle of assigning "done", and only a new property outlasts that.
  defineProperty(test, "status", { value: "skip", writable: true, configurable: true, enumerable: true });
}

function finishing(): void {
  const marked = [...state.marked];
  // An error can still reach a test after its end, and Jest would not count it for a skipped one.
  for (const [test] of marked)
    if (test.status === "skip" && test.duration !== null && test.errors.length > 0) test.status = "done";
  keepSnapshotsOf(marked.map(([test]) => test));
  const fresh = marked.filter(([test, each]) => !state.reported.has(test) && hadEffect(test, each));
  for (const [test] of fresh) state.reported.add(test);
  state.report?.(fresh.map(([, { mark }]) => mark));
}

function hadEffect(test: CircusTest, marked: Marked): boolean {
  if (marked.mark.kind === "failing") return test.status === "done" && test.errors.length === 0;
  return test.status === "skip" && willRun(test, marked);
}
