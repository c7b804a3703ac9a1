// A name is looked up when a test runs, so the last definition in a `describe` wins for all its tests.
// Whoever writes tests between two definitions, as in a loop, expects them to get the first.
import { print } from "../../base/text/print";
import { warn } from "../../failures/warnings";
import type { Inclusion } from "../../groups/inclusion";
import { childrenOf, testsIn } from "../../jest/circus";
import { definitionsIn, type Definition } from "../definitions";

export function checkRedefinition(later: Definition): void {
  const { name, scope } = later;
  const earlier = definitionsIn(scope, name)[1];
  if (!earlier || !hasTestsBetween(earlier, later) || isSameCall(earlier.author, later.author)) return;
  const inclusion = later.inclusions.findLast((each) => each.scope === scope && !earlier.inclusions.includes(each));
  warn({
    at: (inclusion ?? later).site,
    problem:
      `The lazy value ${print(name)} is defined again in the same describe, after some of its tests. ` +
      "The last definition wins for all of them, so the earlier tests get the later value.",
    cure: "Put each definition and its tests in a describe of their own. In place of a loop, use where(rows).describe.",
  });
}

/** A group's own tests do not count once its body has returned: overriding their values is how a group is customised. */
function hasTestsBetween(earlier: Definition, { scope, childrenBefore }: Definition): boolean {
  const groupEnds = earlier.inclusions.map((each) => (each.scope === scope && each.childrenAfterBody) || 0);
  const first = Math.max(earlier.childrenBefore, ...groupEnds);
  return (
    first < childrenBefore &&
    childrenOf(scope)
      .slice(first)
      .some((child) => testsIn(child).length > 0)
  );
}

/** A context that is included twice with the same arguments defines the same values twice. */
function isSameCall(one: Inclusion | undefined, other: Inclusion | undefined): boolean {
  if (!one || !other || one === other || one.group !== other.group) return false;
  return one.args.length === other.args.length && one.args.every((arg, index) => Object.is(arg, other.args[index]));
}
