// What happens around each test: the user's wrappers, preparations and clean-ups.
import { andThen, type Eventually } from "../../base/async/eventually";
import { endsWithin } from "../../base/async/time-limit";
import { CallSite } from "../../base/errors/call-site";
import { misuse } from "../../base/errors/misuse";
import { getOrCreate, sharedState } from "../../base/modules/state";
import { jestsOwnTracer } from "../circus/globals";
import { currentScope, enclosingScopes, nodeOf, type Scope } from "../circus/scopes";
import { circus, testsUnder, type CircusBlock, type CircusHook, type CircusTest } from "../circus/state";
import { unsupportedJest } from "../unsupported";
import { currentAttempt, isCalledEarly, type Attempt } from "./attempts";
import { carryForConcurrentTests, runInTurn, takeTurn } from "./concurrent";
import { addHook, addOutermostHook } from "./hooks";
import { afterCollection, observe, failFileOnce } from "./run-events";
import { runTeardowns } from "./teardowns";

/** What the wrappers of one attempt do once they have let it start. */
export interface Wrapped {
  /** Calls a function in the async context that the innermost `run()` was called in. */
  inside<Result>(work: () => Result): Result;
  /** Lets the wrappers go on, and waits for them. */
  finish(): Promise<void>;
}

/** Starts an attempt's wrappers, if it has any. `called` are the body and the hooks that they enclose. */
export type Wrap = (attempt: Attempt, called: () => Pick<CircusHook, "fn">[]) => Eventually<Wrapped | undefined>;

interface Preparation {
  readonly work: () => unknown;
  readonly site: CallSite;
}

const state = sharedState("steps", () => ({
  isArranged: false,
  wrap: undefined as Wrap | undefined,
  preparations: new WeakMap<Scope, Preparation[]>(),
  needsCleanUps: false,
  ourHooks: [] as CircusHook[],
  wrapped: new WeakMap<Attempt, Wrapped>(),
  endings: new WeakMap<Attempt, Eventually<void>>(),
  /** The endings of tests that Jest 29 stopped waiting for. */
  abandoned: [] as Eventually<void>[],
}));

/** A `beforeEach` at this place that also runs for concurrent tests. */
export function beforeEveryTest(work: () => unknown): void {
  getOrCreate(state.preparations, currentScope(), () => []).push({ work, site: new CallSite() });
  addHook("beforeEach", work);
  arrange();
}

/** Says that attempts in this file may have `teardowns`. Other files are spared the hook. */
export function enableTeardowns(): void {
  state.needsCleanUps = true;
  arrange();
}

export function wrapTestsWith(wrap: Wrap): void {
  state.wrap = wrap;
  enableTeardowns();
}

/** Says that the concurrent tests of the current `describe` must not start before its `beforeAll` hooks have run. */
export function waitForBeforeAll(): void {
  const scope = currentScope();
  arrange();
  afterCollection(() => {
    if (!jestsOwnTracer()) for (const test of testsUnder(nodeOf(scope))) if (test.concurrent) runInTurn(test);
  });
}

function arrange(): void {
  if (state.isArranged) return;
  state.isArranged = true;
  carryForConcurrentTests({ begin, end });
  observe({ starting: ({ test }) => takeTurn(test), ended: checkEnding });
  afterCollection(() => {
    if (!state.needsCleanUps) return;
    const root = circus().rootDescribeBlock;
    const add = (type: CircusHook["type"], step: (attempt: Attempt) => unknown): void => {
      const work = (attempt = currentAttempt()): unknown => attempt && step(attempt);
      state.ourHooks.push(...addOutermostHook(root, type, () => work()));
    };
    if (state.wrap) add("beforeEach", (attempt) => begin(attempt, attempt.test));
    add("afterEach", end);
    if (testsUnder(root).some((test) => test.concurrent)) {
      addOutermostHook(root, "afterAll", () => Promise.allSettled(state.abandoned.map(async (each) => each)));
    }
  });
}

function begin(attempt: Attempt, body: Pick<CircusTest, "fn">): Eventually<void> {
  const { test } = attempt;
  const called = (): Pick<CircusHook, "fn">[] => (test.concurrent ? [body] : [body, ...hooksAround(test.parent)]);
  return andThen(state.wrap?.(attempt, called), (wrapped) => {
    if (wrapped) state.wrapped.set(attempt, wrapped);
    if (!test.concurrent) return;
    const scopes = enclosingScopes(test).reverse();
    const preparations = scopes.flatMap((scope) => state.preparations.get(scope) ?? []);
    if (preparations.length === 0) return;
    return wrapped ? wrapped.inside(() => prepare(attempt, preparations)) : prepare(attempt, preparations);
  });
}

/** The user's hooks. Ours in the top block are the outermost, and any ahead of them have run by now. */
function hooksAround({ hooks, parent }: CircusBlock): CircusHook[] {
  if (parent) return [...hooks, ...hooksAround(parent)];
  return hooks.slice(hooks.indexOf(state.ourHooks[0] as CircusHook)).filter((hook) => !state.ourHooks.includes(hook));
}

async function prepare(attempt: Attempt, preparations: readonly Preparation[]): Promise<void> {
  for (const { work, site } of preparations) {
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
  return getOrCreate(state.endings, attempt, () => {
    const wrapped = state.wrapped.get(attempt);
    if (wrapped) return wrapped.finish();
    return attempt.teardowns.length > 0 ? runTeardowns(attempt) : undefined;
  });
}

function checkEnding(attempt: Attempt, hasRun: boolean): void {
  const { test } = attempt;
  if (!hasRun) return;
  if (test.concurrent && (attempt.hasTimedOut || isCalledEarly(test))) state.abandoned.push(end(attempt));
  else if (test.concurrent ? test.errors.length === 0 : state.needsCleanUps) {
    if (state.endings.has(attempt)) return;
    failFileOnce(
      unsupportedJest(
        test.concurrent ? "the event handlers of jest-circus" : "the `hooks` of each describe in jest-circus",
      ),
    );
  }
}
