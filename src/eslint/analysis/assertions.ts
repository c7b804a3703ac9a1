import type { LintedFile } from "./linted-file";
import { MATCHER_DEFINITIONS } from "./meaning";
import { callOf, fieldOf, keyOf, parentOf, resultsOf, textOf, withCasts } from "./syntax";
import type { CallNode, FunctionNode, Node } from "./syntax";

/** What follows `expect(value)`. */
export interface Assertion {
  readonly matcher: string;
  readonly args: readonly Node[];
  readonly isNegated: boolean;
  /** Whether it has `.resolves` or `.rejects`. */
  readonly awaits: boolean;
}

/** The assertion that starts with this call, if it is a call of Jest's `expect` or of the one from `aggregateFailures`. */
export function assertionAt(file: LintedFile, start: Node): Assertion | undefined {
  if (start.type !== "CallExpression" || !isExpect(file, start)) return undefined;
  const keys: (string | undefined)[] = [];
  for (let node = parentOf(withCasts(start)); node?.type === "MemberExpression"; node = parentOf(withCasts(node))) {
    const [matcher = "", call] = [keyOf(node), callOf(node)];
    const awaits = keys.includes("resolves") || keys.includes("rejects");
    if (call) return { matcher, args: call.arguments, isNegated: keys.includes("not"), awaits };
    keys.push(matcher);
  }
  return undefined;
}

function isExpect(file: LintedFile, call: CallNode): boolean {
  const definition = file.variableOf(call.callee)?.defs[0];
  if (definition?.type === "Parameter") return file.ownerOf(definition.node)?.name === "aggregateFailures";
  return file.calls.get(call)?.name === "Jest.expect";
}

/** The negated assertions that compare by identity, and so neither read a handle nor run a matcher. */
export function negatedIdentityChecks(file: LintedFile): Assertion[] {
  return file.callsOf("Jest.expect").flatMap(({ node }) => {
    const assertion = assertionAt(file, node);
    return assertion?.isNegated && (assertion.matcher === "toBe" || assertion.matcher === "toContain") ? assertion : [];
  });
}

/** One hook, such as `match`, of the matcher that a call of `defineMatcher` defines. */
export function hookOf(file: LintedFile, definition: CallNode, hook: string): FunctionNode | undefined {
  return file.functionOf(fieldOf(hooksOf(file, definition), hook));
}

/** What the function that is passed to `defineMatcher` returns. */
export function hooksOf(file: LintedFile, definition: CallNode): Node | undefined {
  const body = file.bodyOf(definition);
  return body && file.valueOf(resultsOf(body)[0]);
}

/** This file's definition of the matcher that is registered as `method`. */
export function definitionOfMethod(file: LintedFile, method: string): CallNode | undefined {
  return file.callsOf(...MATCHER_DEFINITIONS).find(({ node }) => textOf(node.arguments[0]) === method)?.node;
}
