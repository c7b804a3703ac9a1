// Records what made each test: a row, an inclusion of a shared group, a word of a vocabulary. Jest keeps
// no such data, so the links are stored beside its tree of tests. trail.ts reads them when a test fails.

import { ignoreRejection, isThenable } from "../base/async/eventually";
import { amend, isErrorLike } from "../base/errors/amend";
import type { CallSite } from "../base/errors/call-site";
import { isLibraryFrame, type Position } from "../base/errors/frames";
import { misuse, requireNonGenerator } from "../base/errors/misuse";
import { sharedState } from "../base/modules/state";
import { childrenOf, currentScope, enclosingScopes, type Scope } from "../jest/circus";
import type { CodeFrame } from "./code-frame";

/**
 * What made a test: a row, an inclusion of a group, a doc example or a word of a `specDsl`.
 * Its methods may be slow: they run only after a failure, or when tests are chosen by line.
 */
export interface Origin {
  /** The call that declared it. */
  readonly site: CallSite;
  /** A name that its title may not show, such as a row's. */
  readonly name?: string | undefined;
  /** Its line in the trail. */
  explain?(): string;
  /** The line that the code frame should show, in place of the failed assertion. */
  codeFrame?(): CodeFrame | undefined;
  /** Where it is written, if that is not the call: a row, in code or in a file of its own. */
  position?(): Position | undefined;
  /** For a case of a data file or a folder: whether `file:line`, or the whole `file`, selects it. */
  isChosenBy?(file: string, line?: number): boolean | undefined;
}

/** Whether it has a line of its own, apart from the call that declared it. A row and a doc example do. */
export function isWrittenApart(origin: Origin): boolean {
  return origin.position !== undefined;
}

/** Each list has the innermost origin first. */
const state = sharedState("origins", () => ({ current: [] as Origin[], byScope: new WeakMap<Scope, Origin[]>() }));

/** Runs `declare`, and records `origin` for the tests and `describe`s that it declares. */
export function withOrigin(origin: Origin, declare: () => void): void {
  const children = childrenOf(currentScope());
  const first = children.length;
  const outer = state.current;
  const origins = (state.current = [origin, ...outer]);
  try {
    declare();
  } finally {
    state.current = outer;
  }
  for (const child of children.slice(first)) if (!state.byScope.has(child)) state.byScope.set(child, origins);
}

/** The origins that are being declared right now, innermost first. */
export function currentOrigins(): Origin[] {
  return [...state.current];
}

/** Innermost first. */
export function originsOf(test: Scope): Origin[] {
  const nearest = enclosingScopes(test).find((scope) => state.byScope.has(scope));
  return [...((nearest && state.byScope.get(nearest)) ?? [])];
}

/** Runs a user's function that declares tests. */
export function runDeclaringBody<Args extends readonly unknown[]>(
  owner: string,
  body: (...args: Args) => unknown,
  ...args: Args
): void {
  requireNonGenerator(owner, body);
  let result: unknown;
  try {
    result = body(...args);
  } catch (error) {
    throw isErrorLike(error) && isLibraryFrame(error.stack ?? "") ? amend(error) : error;
  }
  if (!isThenable(result)) return;
  ignoreRejection(result);
  throw misuse(
    `${owner} returned a promise, but Jest collects tests synchronously. ` +
      "Remove `async`, and await inside a hook, a test or given.eager.",
  );
}
