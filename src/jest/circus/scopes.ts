import { misuse } from "../../base/errors/misuse";
import { sharedState } from "../../base/modules/state";
import { hasTestFramework } from "./globals";
import { circus, findCircus, testsUnder, type CircusBlock, type CircusTest } from "./state";

/** A `describe`, a test, or the top of the file. Other folders use it as a key and no more. */
export interface Scope {
  readonly name: string;
}

/** Stands for the top of the file, since setup files define things there before Jest has a root. */
const top = sharedState<Scope>("top scope", () => ({ name: "" }));

const scopeOf = (node: CircusBlock | CircusTest): Scope => (node.parent ? node : top);

export function nodeOf(scope: Scope): CircusBlock | CircusTest {
  return scope === top ? circus().rootDescribeBlock : (scope as CircusBlock | CircusTest);
}

/** The `describe` whose body is running. */
export function currentScope(): Scope {
  return hasTestFramework() ? scopeOf(circus().currentDescribeBlock) : top;
}

/** `scope` and the scopes around it, innermost first. */
export function enclosingScopes(scope: Scope): Scope[] {
  const scopes: Scope[] = [];
  for (let node = scope as CircusBlock; node.parent; node = node.parent) scopes.push(node);
  scopes.push(top);
  return scopes;
}

/** The tests and `describe`s declared so far directly in `scope`. The list grows in place. */
export function childrenOf(scope: Scope): readonly Scope[] {
  const node = nodeOf(scope);
  return node.type === "test" ? [] : node.children;
}

export function testsIn(scope: Scope = top): Scope[] {
  return testsUnder(nodeOf(scope));
}

/** The titles that lead to a test, outermost first. Jest's `-t` sees them joined by spaces. */
export function titlesOf(test: Scope): string[] {
  return enclosingScopes(test)
    .slice(0, -1)
    .reverse()
    .map((scope) => scope.name);
}

export function isCollecting(): boolean {
  return findCircus()?.hasStarted !== true;
}

export function requireCollecting(call: string, advice = ""): void {
  if (isCollecting()) return;
  throw misuse(
    `${call} was called while tests were running, but Jest collects tests and their set-up first. ` +
      `Move it out of the test or hook, into a describe body or to the top of the file.${advice}`,
  );
}

/** What `-t` sees, and what keys a test's snapshots. */
export function fullNameOf(test: Scope): string {
  return titlesOf(test).join(" ");
}
