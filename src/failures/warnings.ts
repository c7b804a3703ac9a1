// The one mechanism for warnings. A rule lives beside its feature, detects its slip, and calls one of the
// functions here, which decide whether to print, to fail or to stay silent.
import { CallSite } from "../base/errors/call-site";
import { errorWithFrames, frameAt, placeOf, type Position } from "../base/errors/frames";
import { isInSandbox } from "../base/modules/load";
import { getOrCreate, sharedState } from "../base/modules/state";
import {
  failFile,
  hasTestFramework,
  isCollecting,
  isJestReady,
  scopeOutsideTests,
  testsIn,
  topScope,
  type Scope,
} from "../jest/circus";
import { afterCollection, afterRun, currentAttempt, type Attempt } from "../jest/lifecycle";
import { printNotice } from "./notice";
import { warningLevelIn } from "./warning-level";

/** A slip that could hide a failure. */
export interface Warning {
  /** The line to mend. By default, the nearest line of the user's on the stack. */
  readonly at?: CallSite | Position | undefined;
  /** What is wrong and why it deceives, in whole sentences. */
  readonly problem: string;
  /** What to write instead. */
  readonly cure: string;
  /** The `describe` or test whose level applies. By default, the running test or else the current `describe`. */
  readonly scope?: Scope | undefined;
}

const reported = sharedState("warnings", () => ({
  printed: new Set<string>(),
  failedFile: new Set<string>(),
  failedTests: new WeakMap<Attempt, Set<string>>(),
}));

/** Reports a slip. It may be called at any time, and under any runner. */
export function warn(warning: Warning): void {
  const attempt = currentAttempt();
  const scope = warning.scope ?? attempt?.test ?? scopeOutsideTests() ?? topScope;
  const at = warning.at ?? new CallSite();
  // A `configure` further down in the `describe` counts too, so the level is known only when collection ends.
  if (isCollecting() && willRunTests()) afterCollection(() => report({ ...warning, at }, scope));
  else report({ ...warning, at }, scope, attempt);
}

/** Reports a slip as the running test ends, if it has passed and the slip `stillHolds`. A failed test deceives no one. */
export function warnIfTestPasses(warning: Warning, stillHolds = (): boolean => true): void {
  const attempt = currentAttempt();
  if (!attempt) return warn(warning);
  const at = warning.at ?? new CallSite();
  attempt.lastChecks.push((hasFailed) => {
    if (!hasFailed && !attempt.failure && stillHolds())
      report({ ...warning, at }, warning.scope ?? attempt.test, attempt);
    return undefined;
  });
}

/**
 * Reports the slips that `find` gives when the file has ended.
 *
 * @param find Its argument tells whether a scope, by default the file, has tests, and they all ran and passed.
 */
export function warnAfterRun(find: (allPassed: (scope?: Scope) => boolean) => Iterable<Warning>): void {
  afterRun((hasPassed) => {
    const answers = new Map<Scope | undefined, boolean>();
    const allPassed = (scope?: Scope): boolean =>
      getOrCreate(answers, scope, () => testsIn(scope).length > 0 && testsIn(scope).every(hasPassed));
    for (const warning of find(allPassed)) report(warning, warning.scope ?? topScope);
  });
}

/** Lets a rule skip a check that takes time. While Jest collects tests it is true, since the level may yet change. */
export function warningsAreOn(scope: Scope = currentAttempt()?.test ?? topScope): boolean {
  return (isCollecting() && willRunTests()) || warningLevelIn(scope) !== "off";
}

/** Whether jest-circus is the runner, or Jest is still running `setupFiles`. */
function willRunTests(): boolean {
  return isJestReady() || (isInSandbox && !hasTestFramework());
}

function report({ at, problem, cure }: Warning, scope: Scope, attempt?: Attempt): void {
  const level = warningLevelIn(scope);
  if (level === "off") return;
  const position = at && "frames" in at ? at.userPosition : at;
  const place = placeOf(position);
  const paragraph = `warning: ${place}\n${problem}\n${cure}`;
  const failed = attempt ? getOrCreate(reported.failedTests, attempt, () => new Set()) : reported.failedFile;
  const seen = level === "warn" ? reported.printed : failed;
  const key = position ? place : paragraph;
  if (seen.has(key)) return;
  if (level === "warn") return (seen.add(key), printNotice(paragraph));
  const message = `jest-behaves: ${paragraph}\nThis is a failure because \`warnings\` is set to "error".`;
  const error = errorWithFrames(message, position ? [frameAt(position)] : []);
  // Under another runner, throwing is the only way to fail a test.
  if (!isJestReady()) throw error;
  seen.add(key);
  if (attempt) attempt.fail(error);
  else failFile(error);
}
