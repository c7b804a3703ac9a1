// What the library does around each test: `aroundEach` wrappers, set-ups and teardowns. For a serial test they
// run in two hooks that enclose all of the user's. A concurrent test gets no hooks; see concurrent.ts.
import { andThen, type Eventually } from "../../../base/async/eventually";
import { endsWithin } from "../../../base/async/time-limit";
import { CallSite } from "../../../base/errors/call-site";
import { misuse } from "../../../base/errors/misuse";
import { getOrCreate, sharedState } from "../../../base/modules/state";
import { jestTestIdentity } from "../../circus/globals";
import { currentScope, declaredAround, nodeOf, type Scope } from "../../circus/scopes";
import { circus, testsUnder, type CircusBlock, type CircusHook } from "../../circus/state";
import type { Attempt } from "../attempt";
import { currentAttempt, isCalledEarly } from "../current-attempt";
import { addHook, addOutermostHook } from "../hooks";
import { afterCollection, observe, reportUnsupportedJest } from "../run-events";
import { runTeardowns } from "../teardowns";
import { runAroundConcurrentTests, runInTurn, takeTurn } from "./concurrent";
import { Wrapping, type Callee, type Wrapper } from "./wrapping";

interface SetUp {
  readonly work: () => unknown;
  readonly site: CallSite;
}

const state = sharedState("steps", () => ({
  isInstalled: false,
  wrappers: new Map<Scope, Wrapper[]>(),
  setUps: new Map<Scope, SetUp[]>(),
  hasTeardowns: false,
  ourHooks: [] as CircusHook[],
  /** The endings of tests that Jest 29 stopped waiting for. */
  abandoned: [] as Eventually<void>[],
}));

/** A `beforeEach` at this place that also runs for concurrent tests. */
export function beforeEveryTest(work: () => unknown): void {
  getOrCreate(state.setUps, currentScope(), () => []).push({ work, site: new CallSite() });
  addHook("beforeEach", work);
  install();
}

/** Says that attempts in this file may have `teardowns`. Other files are spared the hook. */
export function enableTeardowns(): void {
  state.hasTeardowns = true;
  install();
}

/** Wraps each test of the current `describe`. */
export function addWrapper(wrapper: Wrapper): void {
  getOrCreate(state.wrappers, currentScope(), () => []).push(wrapper);
  enableTeardowns();
}

/** Says that the concurrent tests of the current `describe` must not start before its `beforeAll` hooks have run. */
export function waitForBeforeAll(): void {
  const scope = currentScope();
  install();
  afterCollection(() => {
    if (!jestTestIdentity()) for (const test of testsUnder(nodeOf(scope))) if (test.concurrent) runInTurn(test);
  });
}

function install(): void {
  if (state.isInstalled) return;
  state.isInstalled = true;
  runAroundConcurrentTests({ begin, end });
  observe({ starting: ({ test }) => takeTurn(test), ended: checkEnding });
  afterCollection(() => {
    if (!state.hasTeardowns) return;
    const root = circus().rootDescribeBlock;
    const add = (type: CircusHook["type"], step: (attempt: Attempt) => unknown): void => {
      const work = (attempt = currentAttempt()): unknown => attempt && step(attempt);
      state.ourHooks.push(...addOutermostHook(root, type, () => work()));
    };
    if (state.wrappers.size > 0) add("beforeEach", (attempt) => begin(attempt, attempt.test));
    add("afterEach", end);
    if (testsUnder(root).some((test) => test.concurrent)) {
      addOutermostHook(root, "afterAll", () => Promise.allSettled(state.abandoned.map(async (each) => each)));
    }
  });
}

function begin(attempt: Attempt, body: Callee): Eventually<void> {
  const { test } = attempt;
  const wrappers = declaredAround(test, state.wrappers);
  const setUps = test.concurrent ? declaredAround(test, state.setUps) : [];
  const setUp = (): Eventually<void> => (setUps.length > 0 ? runSetUps(attempt, setUps) : undefined);
  if (wrappers.length === 0) return setUp();
  const wrapping = new Wrapping(attempt, wrappers, test.concurrent ? [body] : [body, ...hooksAround(test.parent)]);
  attempt.wrapping = wrapping;
  return setUps.length === 0 ? wrapping.start() : andThen(wrapping.start(), () => wrapping.inside(setUp));
}

/** The hooks that are still to run for a test in this block. Those ahead of ours in the top block have run by now. */
function hooksAround({ hooks, parent }: CircusBlock): CircusHook[] {
  if (parent) return [...hooks, ...hooksAround(parent)];
  return hooks.slice(hooks.indexOf(state.ourHooks[0] as CircusHook)).filter((hook) => !state.ourHooks.includes(hook));
}

async function runSetUps(attempt: Attempt, setUps: readonly SetUp[]): Promise<void> {
  for (const { work, site } of setUps) {
    if (attempt.hasOwnFailures) return;
    try {
      if (await endsWithin(attempt.timeLimit, Promise.resolve(work()))) continue;
      attempt.hasTimedOut = true;
      attempt.fail(misuse(`Exceeded timeout of ${attempt.timeLimit} ms for the set-up at ${String(site)}.`, site));
    } catch (error) {
      attempt.fail(error);
    }
  }
}

function end(attempt: Attempt): Eventually<void> {
  attempt.isPastBody = true;
  attempt.ending ??= {
    done: attempt.wrapping?.finish() ?? (attempt.teardowns.length > 0 ? runTeardowns(attempt) : undefined),
  };
  return attempt.ending.done;
}

/** Ends a concurrent test that Jest has stopped waiting for. Any other must have been ended by now. */
function checkEnding(attempt: Attempt, hasRun: boolean): void {
  const { test } = attempt;
  if (!hasRun) return;
  if (test.concurrent && (attempt.hasTimedOut || isCalledEarly(test))) state.abandoned.push(end(attempt));
  else if (attempt.ending) return;
  else if (!test.concurrent && state.hasTeardowns) reportUnsupportedJest("the `hooks` of each describe in jest-circus");
  else if (test.concurrent && test.errors.length === 0) reportUnsupportedJest("the event handlers of jest-circus");
}
