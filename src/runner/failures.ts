import { amend, bareError, isErrorLike } from "../errors/amend";
import { CallSite } from "../errors/call-site";
import { frameAt, type Position } from "../errors/frames";
import { defineProperty } from "../platform/built-ins";
import { isList } from "../platform/kinds";
import { load } from "../platform/load";
import { sharedState } from "../platform/state";
import { circus, type CircusTest } from "./circus";
import { jestExpect } from "./globals";
import type { Scope } from "./scopes";

/** Returns the error to report in place of `error`, or nothing to leave it. */
export type Rewrite = (error: Error, test: Scope) => Error | undefined;

const rewritten = sharedState("rewritten errors", () => new WeakSet<object>());

/**
 * Passes each of a test's failures through `rewrite`. It happens as Jest reads them, because some
 * (snapshots, `expect.assertions`) are added after the last hook and concurrent tests have no hooks.
 */
export function rewriteFailures(test: CircusTest, rewrite: Rewrite): void {
  let errors = test.errors;
  defineProperty(test, "errors", {
    configurable: true,
    enumerable: true,
    get() {
      for (let index = 0; index < errors.length; index++) errors[index] = rewriteOnce(errors[index], test, rewrite);
      return errors;
    },
    set(value: unknown[]) {
      errors = value;
    },
  });
}

/** Whether a test that has just ended has failures, or Jest may yet add some. Watching the others would slow them. */
export function mayFail(test: CircusTest): boolean {
  const { suppressedErrors, isExpectingAssertions, expectedAssertionsNumber } = jestExpect().getState();
  const awaitsCount = isExpectingAssertions || typeof expectedAssertionsNumber === "number";
  return test.errors.length > 0 || suppressedErrors.length > 0 || awaitsCount;
}

function rewriteOnce(entry: unknown, test: CircusTest, rewrite: Rewrite): unknown {
  const [thrown, declaration] = isList(entry) ? entry : [entry, test.asyncError];
  // Jest words a node:assert failure itself when the test ends; we take it from there.
  if (isErrorLike(thrown) && (rewritten.has(thrown) || isNodeAssertion(thrown))) return entry;
  const error = isErrorLike(thrown) ? thrown : asError(thrown, declaration);
  const result = rewrite(error, test);
  rewritten.add(result ?? error);
  // Jest would word it by changing the declaration's message, which a stack that has been read does not show.
  return result ?? (error === thrown ? entry : error);
}

function isNodeAssertion(error: Error): boolean {
  return error.name === "AssertionError" && (error as { code?: unknown }).code === "ERR_ASSERTION";
}

/** A timeout, or a thrown string: Jest shows it at the line that declared the test or hook. */
function asError(thrown: unknown, declaration: unknown): Error {
  const message = `thrown: ${load("pretty-format").format(thrown, { maxDepth: 3 })}`;
  return amend(bareError(message), {
    frames: () => (isErrorLike(declaration) ? new CallSite(declaration).frames : []),
  });
}

/** The call that declared a test. */
export function declarationOf(test: Scope): CallSite {
  return new CallSite((test as CircusTest).asyncError);
}

export function reportsLocations(): boolean {
  return circus().includeTestLocationInResult;
}

/** Sets what `--testLocationInResults` gives for a test. */
export function setLocation(test: Scope, position: Position): void {
  const error = new Error();
  const frames = [frameAt(position), ...declarationOf(test).frames];
  // Jest later writes a message into this error, and expects the stack to show it.
  defineProperty(error, "stack", {
    configurable: true,
    get: () => [`Error: ${error.message}`, ...frames].join("\n"),
    set: (value: string) => defineProperty(error, "stack", { value, writable: true }),
  });
  (test as CircusTest).asyncError = error;
}

/** Fails the test file as a whole, unless the returned function is called before its end. */
export function failFile(error: Error): () => void {
  const { unhandledErrors } = circus();
  unhandledErrors.push(error);
  return () => {
    if (unhandledErrors.includes(error)) unhandledErrors.splice(unhandledErrors.indexOf(error), 1);
  };
}
