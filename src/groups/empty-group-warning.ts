import { print } from "../base/text/print";
import { warn } from "../failures/warnings";
import { currentInclusions, type InclusionRequest } from "./inclusion";

/** For an `itBehavesLike` that declared no test. A group that includes itself has to end that way, and is left alone. */
export function warnOfEmptyGroup({ group, site }: InclusionRequest): void {
  if (currentInclusions().some((outer) => outer.group === group)) return;
  warn({
    at: site,
    problem: `The shared group ${print(group.name)} declares no test here, so this itBehavesLike checks nothing.`,
    cure: group.isContext
      ? "To apply a context to the tests of this describe, use includeContext."
      : "Call `it` in the group's body itself, not in a function that it returns. If no test applies, remove this line.",
  });
}
