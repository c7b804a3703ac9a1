import { CallSite } from "../base/errors/call-site";
import {
  addDescribe,
  childrenOf,
  currentScope,
  requireCollecting,
  testsIn,
  withModes,
  type Mode,
} from "../jest/circus";
import { warnOfEmptyGroup } from "./empty-group-warning";
import { include, titleOf, toInclusionRequest, type InclusionRequest } from "./inclusion";
import type { GroupReference, InclusionArguments } from "./types";

export type Include = <Reference extends GroupReference>(
  group: Reference,
  ...args: InclusionArguments<Reference>
) => void;

/**
 * Runs a shared group in a `describe` of its own, titled `behaves like <name>`.
 *
 * @example
 * itBehavesLike("a stack", () => new ArrayStack(), customize("when warm", () => { given("cache", warm); }));
 */
export const itBehavesLike: Include & { only: Include; skip: Include } = withModes((mode) =>
  includer("itBehavesLike", (request) => {
    if (!behaveLike(request, mode)) warnOfEmptyGroup(request);
  }),
);

/** Runs a shared group's body in the current `describe`. */
export const includeExamples: Include = includer("includeExamples", (request) => include(request, true));

/** Adds a shared context's hooks and lazy values to the current `describe`. */
export const includeContext: Include = includer("includeContext", (request) => include(request, true));

/** Includes a group in a `describe` of its own, and tells whether that has any test. */
export function behaveLike(request: InclusionRequest, mode?: Mode): boolean {
  addDescribe(`behaves like ${titleOf(request)}`, () => include(request, false), mode);
  return testsIn(childrenOf(currentScope()).at(-1)).length > 0;
}

function includer(call: string, run: (request: InclusionRequest) => void): Include {
  return (group, ...args) => {
    requireCollecting(call);
    run(toInclusionRequest(call, group, args, new CallSite()));
  };
}
