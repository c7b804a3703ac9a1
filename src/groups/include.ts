import { CallSite } from "../base/errors/call-site";
import { addDescribe, requireCollecting, withModes, type Mode } from "../jest/circus";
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
export const itBehavesLike: Include & { only: Include; skip: Include } = withModes(
  (mode): Include =>
    (group, ...args) => {
      behaveLike(requested("itBehavesLike", group, args), mode);
    },
);

/** Runs a shared group's body in the current `describe`. */
export const includeExamples: Include = (group, ...args) => {
  include(requested("includeExamples", group, args), true);
};

/** Adds a shared context's hooks and lazy values to the current `describe`. */
export const includeContext: Include = (group, ...args) => {
  include(requested("includeContext", group, args), true);
};

export function behaveLike(request: InclusionRequest, mode?: Mode): void {
  addDescribe(
    `behaves like ${titleOf(request)}`,
    () => {
      include(request, false);
    },
    mode,
  );
}

function requested(call: string, group: unknown, args: readonly unknown[]): InclusionRequest {
  requireCollecting(call);
  return toInclusionRequest(call, group, args, new CallSite());
}
