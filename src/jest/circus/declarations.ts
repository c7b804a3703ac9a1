// Jest remembers where each test and hook was declared in an `asyncError`, an error that it creates on the spot.
// Its stack gives the test's location, and the code frame of a failure that has none, such as a timeout.
import { CallSite } from "../../base/errors/call-site";
import { frameAt, type Position } from "../../base/errors/frames";
import { defineProperty, LocalError } from "../../base/objects/built-ins";
import type { Scope } from "./scopes";
import { circus, type CircusHook, type CircusTest } from "./state";

/**
 * A replacement for an `asyncError`. Jest sets that error's message when the test fails, but V8 fixes a stack's
 * text at its first read. This stack is put together on each read, so it always shows the message.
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

export function setDeclarationSite(declared: Scope | CircusHook, site: CallSite): void {
  (declared as CircusHook).asyncError = declarationError(() => site.frames);
}

/** The call that declared a test or a hook. */
export function declarationSiteOf(declared: Scope | CircusHook): CallSite {
  const site = new CallSite((declared as CircusHook).asyncError);
  setDeclarationSite(declared, site);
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
    for (const test of tests) setDeclarationSite(test, site);
    return tests;
  } finally {
    LocalError.stackTraceLimit = stackTraceLimit;
  }
}

/** Whether `--testLocationInResults` is on. */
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
