import { currentScope, enclosingScopes, isCollecting, nodeOf, testsIn, type Scope } from "./scopes";
import { findCircus } from "./state";

interface Progress {
  status?: string | null;
  hooks?: { type: string }[];
}

const progressOf = (scope: Scope): Progress => nodeOf(scope);

/**
 * The `describe` whose body or `beforeAll` hook is running. Jest does not record the latter, so it is
 * taken to be the outermost one that has such a hook and whose first test comes next.
 */
export function scopeOutsideTests(): Scope | undefined {
  if (!findCircus()) return undefined;
  if (isCollecting()) return currentScope();
  const next = testsIn().find((test) => progressOf(test).status === null);
  const isStarting = (scope: Scope): boolean =>
    progressOf(scope).hooks?.some(({ type }) => type === "beforeAll") === true && testsIn(scope)[0] === next;
  return (next && enclosingScopes(next).findLast(isStarting)) ?? currentScope();
}
