// A definition holds for its whole `describe`. Whoever writes an override between two tests, as they would an
// assignment, means it for the later one only.
import { print } from "../../base/text/print";
import { originsOf } from "../../failures/origin";
import { warn } from "../../failures/warnings";
import { childrenOf, enclosingScopes, testsIn, type Scope } from "../../jest/circus";
import { currentAttempt } from "../../jest/lifecycle";
import { isDefinition, isSubjectAlias, recipesFor, type Definition } from "../definitions";

export function watchLateOverride(definition: Definition): void {
  const { name, scope, site, childrenBefore, inclusions } = definition;
  if (childrenBefore === 0 || inclusions.length > 0 || isSubjectAlias(definition)) return;
  let above: Set<Scope> | undefined;
  (definition.onBuilt ??= []).push(() => {
    const test = currentAttempt()?.test;
    if (!test || !(above ??= plainTestsAbove(definition)).has(test)) return;
    const overridesOuter = recipesFor(test, name).some(
      (each) => isDefinition(each) && !enclosingScopes(each.scope).includes(scope),
    );
    if (!overridesOuter) return;
    warn({
      at: site,
      scope,
      problem: `This override of ${print(name)} stands between tests, but it holds for the whole describe. The tests above it get it too.`,
      cure: "Put it and the tests that need it in a describe of their own. If it is meant for all, move it to the top.",
    });
  });
}

/** None if no test follows, since some teams put their definitions last. A group's tests are often customised from below. */
function plainTestsAbove({ scope, childrenBefore }: Definition): Set<Scope> {
  const children = childrenOf(scope);
  const above = children.length > childrenBefore ? children.slice(0, childrenBefore) : [];
  return new Set(above.flatMap((child) => testsIn(child)).filter((test) => originsOf(test).length === 0));
}
