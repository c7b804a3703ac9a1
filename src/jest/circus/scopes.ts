import { misuse } from "../../base/errors/misuse";
import { sharedState } from "../../base/modules/state";
import { hasTestFramework } from "./globals";
import { circus, findCircus, requireRunner, testsUnder, type CircusBlock, type CircusTest } from "./state";

/** A `describe`, a test, or the top of the file. Outside `src/jest` it serves only as a key. */
export interface Scope {
  readonly name: string;
}

/** The top of the file. It is not Jest's root block, which does not exist yet when `setupFiles` define things. */
export const topScope = sharedState<Scope>("top scope", () => ({ name: "" }));

const scopeOf = (node: CircusBlock | CircusTest): Scope => (node.parent ? node : topScope);

export function nodeOf(scope: Scope): CircusBlock | CircusTest {
  return scope === topScope ? circus().rootDescribeBlock : (scope as CircusBlock | CircusTest);
}

/** The `describe` whose body is running. */
export function currentScope(): Scope {
  return hasTestFramework() ? scopeOf(circus().currentDescribeBlock) : topScope;
}

/** `scope` and the scopes around it, innermost first. */
export function enclosingScopes(scope: Scope): Scope[] {
  const scopes: Scope[] = [];
  for (let node = scope as CircusBlock; node.parent; node = node.parent) scopes.push(node);
  scopes.push(topScope);
  return scopes;
}

/** What `declared` holds for `scope` and the scopes around it, outermost first. */
export function declaredAround<Item>(scope: Scope, declared: ReadonlyMap<Scope, Item[]>): Item[] {
  return enclosingScopes(scope).reduce<Item[]>((inner, each) => declared.get(each)?.concat(inner) ?? inner, []);
}

/** The tests and `describe`s declared so far directly in `scope`. The list grows in place. */
export function childrenOf(scope: Scope): readonly Scope[] {
  const node = nodeOf(scope);
  return node.type === "test" ? [] : node.children;
}

export function testsIn(scope: Scope = topScope): Scope[] {
  return testsUnder(nodeOf(scope));
}

/** The titles that lead to a test, outermost first. */
export function titlesOf(test: Scope): string[] {
  return enclosingScopes(test)
    .slice(0, -1)
    .reverse()
    .map((scope) => scope.name);
}

/** What `-t` is matched against, and what a test's snapshots are stored under. */
export function fullNameOf(test: Scope): string {
  return titlesOf(test).join(" ");
}

/** Whether tests can still be declared. */
export function isCollecting(): boolean {
  return findCircus()?.hasStarted !== true;
}

export function requireCollecting(call: string, advice = ""): void {
  requireRunner(call);
  if (isCollecting()) return;
  throw misuse(
    `${call} was called while tests were running, but Jest collects tests and their set-up first. ` +
      `Move it out of the test or hook, into a describe body or to the top of the file.${advice}`,
  );
}

/**
 * The `describe` whose body or `beforeAll` hook is running. Jest does not record whose hook it is calling,
 * so we take the outermost `describe` that has such a hook and whose first test comes next.
 */
export function scopeOutsideTests(): Scope | undefined {
  if (!findCircus()) return undefined;
  const next = isCollecting() ? undefined : testsUnder(nodeOf(topScope)).find(({ status }) => status === null);
  const isStarting = (scope: Scope): boolean =>
    (nodeOf(scope) as Partial<CircusBlock>).hooks?.some(({ type }) => type === "beforeAll") === true &&
    testsIn(scope)[0] === next;
  return (next && enclosingScopes(next).findLast(isStarting)) ?? currentScope();
}
