// Lets the library add to a test's failures. Jest adds some of them (snapshots, `expect.assertions`) after
// the last hook, so they are amended at the moment that Jest reads the test's `errors`.
import { amend, isErrorLike, type Amendment } from "../../base/errors/amend";
import { CallSite } from "../../base/errors/call-site";
import { sharedState } from "../../base/modules/state";
import { defineProperty } from "../../base/objects/built-ins";
import { isList } from "../../base/objects/type-checks";
import { declarationError } from "../circus/declarations";
import { jestExpect } from "../circus/globals";
import type { Scope } from "../circus/scopes";
import type { CircusTest } from "../circus/state";
import { observe } from "./run-events";

/** How to amend one of a test's failures, if at all. There is no error for a timeout or a thrown string. */
export type Amender = (test: Scope, error: Error | undefined) => Amendment | undefined;

const state = sharedState("amending", () => ({ isOn: false, watched: new WeakSet<CircusTest>() }));

/** Passes every failure of the file's tests through `amender`. */
export function amendFailures(amender: Amender): void {
  if (state.isOn) return;
  state.isOn = true;
  observe({
    ended: ({ test }) => mayFail(test) && watchErrors(test, amender),
    finishing: (tests) => tests.forEach((test) => test.errors.length > 0 && watchErrors(test, amender)),
  });
}

/** Whether a test that has just ended has failures, or Jest may yet add some. Watching the others would slow them. */
function mayFail(test: CircusTest): boolean {
  const { suppressedErrors, isExpectingAssertions, expectedAssertionsNumber } = jestExpect().getState();
  const awaitsCount = isExpectingAssertions || typeof expectedAssertionsNumber === "number";
  return test.errors.length > 0 || suppressedErrors.length > 0 || awaitsCount || test.concurrent;
}

function watchErrors(test: CircusTest, amender: Amender): void {
  if (state.watched.has(test)) return;
  state.watched.add(test);
  let errors = test.errors;
  const seen = new Set<unknown>();
  const get = (): unknown[] => {
    for (const [index, entry] of errors.entries()) {
      if (!seen.has(entry)) seen.add((errors[index] = amended(entry, test, amender)));
    }
    return errors;
  };
  const set = (value: unknown[]): void => {
    errors = value;
    if (value.length === 0) seen.clear();
  };
  defineProperty(test, "errors", { configurable: true, enumerable: true, get, set });
}

/** The entry keeps its shape, since environments and reporters read it too. */
function amended(entry: unknown, test: CircusTest, amender: Amender): unknown {
  const [thrown, declared] = isList(entry) ? entry : [entry, test.asyncError];
  if (isErrorLike(thrown)) {
    const amendment = isRewordedByJest(thrown) ? undefined : amender(test, thrown);
    if (!amendment) return entry;
    return isList(entry) ? entry.with(0, amend(thrown, amendment)) : amend(thrown, amendment);
  }
  const amendment = amender(test, undefined);
  if (!amendment) return entry;
  const { frames } = new CallSite(isErrorLike(declared) ? declared : test.asyncError);
  const shown = amendment.frames?.(frames) ?? frames;
  return [thrown, declarationError(() => shown, amendment.note)];
}

/** Jest rewrites a failure of `node:assert` as the test ends. We amend the rewritten entry instead. */
function isRewordedByJest(error: Error): boolean {
  return error.name === "AssertionError" || (error as { code?: unknown }).code === "ERR_ASSERTION";
}
