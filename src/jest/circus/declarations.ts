import { CallSite } from "../../base/errors/call-site";
import { frameAt, type Position } from "../../base/errors/frames";
import { defineProperty, LocalError } from "../../base/objects/built-ins";
import type { Scope } from "./scopes";
import { circus, type CircusTest } from "./state";

/**
 * Stands in for the error by which Jest remembers where a test or a hook was declared. Jest later
 * writes a message into that, which a stack that has once been read would not show.
 */
export function declarationError(frames: () => string[], note?: string): Error {
  const error = new LocalError();
  const head = (): string => (note === undefined ? error.message : `${error.message}\n\n${note}`);
  return defineProperty(error, "stack", {
    configurable: true,
    get: () => [`Error: ${head()}`, ...frames()].join("\n"),
    set: (value: string) => defineProperty(error, "stack", { value, writable: true }),
  });
}

/** The call that declared a test. */
export function declarationSiteOf(scope: Scope): CallSite {
  const test = scope as CircusTest;
  const site = new CallSite(test.asyncError);
  test.asyncError = declarationError(() => site.frames);
  return site;
}

/**
 * Runs `declare`, whose tests count as declared at `site`. Jest would capture the same stack again
 * for every row of a table, which is most of what declaring one costs.
 */
export function declaredAt(site: CallSite, declare: () => Scope[]): Scope[] {
  const { stackTraceLimit } = LocalError;
  LocalError.stackTraceLimit = 0;
  try {
    const tests = declare();
    for (const test of tests) (test as CircusTest).asyncError = declarationError(() => site.frames);
    return tests;
  } finally {
    LocalError.stackTraceLimit = stackTraceLimit;
  }
}

export function reportsLocations(): boolean {
  return circus().includeTestLocationInResult;
}

/** Sets what `--testLocationInResults` gives for a test. */
export function setLocation(test: Scope, position: Position): void {
  const site = new CallSite((test as CircusTest).asyncError);
  (test as CircusTest).asyncError = declarationError(() => [frameAt(position), ...site.frames]);
}

/** Fails the test file as a whole, unless the returned function is called before its end. */
export function failFile(error: unknown): () => void {
  const { unhandledErrors } = circus();
  unhandledErrors.push(error);
  return () => {
    if (unhandledErrors.includes(error)) unhandledErrors.splice(unhandledErrors.indexOf(error), 1);
  };
}
