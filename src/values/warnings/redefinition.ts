// A name is looked up when a test runs, so the last definition in a `describe` wins for all its tests.
// Whoever writes tests between two definitions, as in a loop, expects them to get the first.
import { print } from "../../base/text/print";
import { warn, type Warning } from "../../failures/warnings";
import type { Inclusion } from "../../groups/inclusion";
import { childrenOf, testsIn, type Scope } from "../../jest/circus";
import { currentAttempt } from "../../jest/lifecycle";
import { definitionsIn, isSubjectAlias, type Definition } from "../definitions";

export function checkRedefinition(later: Definition): void {
  const earlier = definitionsIn(later.scope, later.name)[1];
  if (!earlier) return;
  const tests = testsBetween(earlier, later);
  if (tests.length === 0 || isSameCall(earlier.author, later.author)) return;
  if (!isSubjectAlias(later)) return warn(warningFor(earlier, later));
  // Two named subjects deceive only a test that reads `subject`, and not its own one by name.
  (later.onBuilt ??= []).push(() => {
    if (tests.some((test) => test === currentAttempt()?.test)) warn(warningFor(earlier, later));
  });
}

function warningFor(earlier: Definition, { name, scope, site, inclusions }: Definition): Warning {
  const inclusion = inclusions.findLast((each) => each.scope === scope && !earlier.inclusions.includes(each));
  return {
    at: inclusion?.site ?? site,
    problem:
      `The lazy value ${print(name)} is defined again in the same describe, after some of its tests. ` +
      "The last definition wins for all of them, so the earlier tests get the later value.",
    cure: "Put each definition and its tests in a describe of their own. In place of a loop, use where(rows).describe.",
  };
}

/** A group's own tests do not count once its body has returned: overriding their values is how a group is customised. */
function testsBetween(earlier: Definition, { scope, childrenBefore }: Definition): Scope[] {
  const groupEnds = earlier.inclusions.map((each) => (each.scope === scope && each.childrenAfterBody) || 0);
  const first = Math.max(earlier.childrenBefore, ...groupEnds);
  // A setup file defines values before Jest has a tree to ask.
  if (first >= childrenBefore) return [];
  const between = childrenOf(scope).slice(first);
  return between.flatMap((child) => testsIn(child));
}

/** A context that is included twice with the same arguments defines the same values twice. */
function isSameCall(one: Inclusion | undefined, other: Inclusion | undefined): boolean {
  if (!one || !other || one === other || one.group !== other.group) return false;
  return one.args.length === other.args.length && one.args.every((arg, index) => Object.is(arg, other.args[index]));
}
