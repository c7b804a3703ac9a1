// Warns of a table that a test file builds and never uses. A test may yet use it, so this is judged
// when the file has ended. Tables from other modules are left alone: other test files may use them.

import { CallSite } from "../../base/errors/call-site";
import type { Position } from "../../base/errors/frames";
import { sharedState } from "../../base/modules/state";
import { parseFile } from "../../base/syntax/parse";
import { nodesIn } from "../../base/syntax/walk";
import { warnAfterRun, warningsAreOn, type Warning } from "../../failures/warnings";
import { currentScope, isCollecting, isJestReady, testFile, type Scope } from "../../jest/circus";
import { afterCollection } from "../../jest/lifecycle";

interface Built {
  readonly site: CallSite;
  readonly scope: Scope;
}

const state = sharedState("unused tables", () => ({ isWatching: false, unused: new Set<Built>() }));

/** Records that a table was built. Call the result when it is used. */
export function expectUse(): () => void {
  if (!isJestReady() || !isCollecting()) return () => {};
  const built = { site: new CallSite(), scope: currentScope() };
  if (!state.isWatching) afterCollection(() => state.unused.size > 0 && warnAfterRun(findUnused));
  state.isWatching = true;
  state.unused.add(built);
  return () => void state.unused.delete(built);
}

function* findUnused(allPassed: () => boolean): Generator<Warning> {
  for (const { site, scope } of state.unused) {
    const at = site.position;
    if (at?.file !== testFile() || !allPassed() || !warningsAreOn(scope) || isKeptForUse(at)) continue;
    const cure = "Add .it((row) => { ... }), or remove it. Note that filter, map and named give a new table.";
    yield { at, scope, problem: "This table is never used, so its rows test nothing.", cure };
  }
}

/** Whether the table goes into a variable that other code names, as under an `if` that was false in this run. */
function isKeptForUse({ file, line, column }: Position): boolean {
  const program = parseFile(file)?.program;
  if (!program) return false;
  const offsetFrom = (point = { line: 0, column: 0 }): number => line - point.line || column - 1 - point.column;
  const around = nodesIn(program).filter(({ loc }) => offsetFrom(loc?.start) >= 0 && offsetFrom(loc?.end) < 0);
  const statement = around.findLast(({ type }) => type === "VariableDeclarator" || type === "ExpressionStatement");
  if (statement?.type !== "VariableDeclarator" || statement.id.type !== "Identifier") return false;
  const { id } = statement;
  const block = around.findLast(({ type }) => type === "BlockStatement") ?? program;
  return nodesIn(block).some((node) => node.type === "Identifier" && node.name === id.name && node !== id);
}
