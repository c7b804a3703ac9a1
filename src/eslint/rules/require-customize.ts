import type { Rule } from "eslint";
import { includedBody } from "../analysis/groups";
import type { Call, LintedFile } from "../analysis/linted-file";
import { DEFINITIONS, INCLUSIONS, TABLE_CALLS, WORDS } from "../analysis/meaning";
import { nodesIn, parentOf, rootOf, type FunctionNode, type Node } from "../analysis/syntax";
import { defineRule } from "./rule";

const DECLARING = new Set([
  ...[DEFINITIONS, INCLUSIONS, TABLE_CALLS, WORDS].flat(),
  ...["Jest.it", "Jest.describe", "Jest.hook", "OneLiner.to", "scenarios", "doctest"],
  ...["aroundEach", "skipWhen", "tags", "mark.skip", "mark.failing", "configure"],
]);

export const requireCustomize = defineRule({
  description: "Require `customize` around a block that is passed to an inclusion",
  hasSuggestions: true,
  messages: {
    bare:
      "This function declares values, hooks or tests, but the group gets it as an ordinary argument. " +
      "Wrap it in `customize(...)` to have it run.",
    wrap: "Wrap it in `customize`.",
  },
  check(file, context) {
    for (const inclusion of file.callsOf(...INCLUSIONS, "Table.itBehavesLike")) {
      const node = inclusion.node.arguments.slice(1).at(-1);
      const block = file.functionOf(node);
      if (!node || !block || !declares(file, block) || isRunByGroup(file, inclusion)) continue;
      const fix: Rule.ReportFixer = (fixer) => wrapped(file, fixer, inclusion, node);
      context.report({ node, messageId: "bare", suggest: [{ messageId: "wrap", fix }] });
    }
  },
});

function declares(file: LintedFile, block: FunctionNode): boolean {
  return nodesIn(block, { entersFunctions: true }).some((node) => {
    const call = file.calls.get(node);
    // `subject()` reads.
    if (!call || (call.name === "subject" && call.node.arguments.length === 0)) return false;
    return DECLARING.has(call.name) && file.runsIn(node) === block;
  });
}

/** A group may take such a function on purpose, and call it or pass it on while it declares its tests. */
function isRunByGroup(file: LintedFile, inclusion: Call): boolean {
  const body = inclusion.name === "Table.itBehavesLike" ? undefined : includedBody(file, inclusion);
  if (body?.params.some(({ type }) => type === "RestElement")) return true;
  const parameter = file.parameterOf(body, inclusion.node.arguments.length - 2);
  return (parameter?.references ?? []).some(({ identifier }) => file.isBlock(file.runsIn(identifier as Node)));
}

/** Names `customize` as the file names the inclusion: as a global, a member of the module or an import. */
function wrapped(file: LintedFile, fixer: Rule.RuleFixer, { node: call }: Call, block: Node): Rule.Fix[] {
  const around = (name: string): Rule.Fix[] => [
    fixer.insertTextBefore(block, `${name}(`),
    fixer.insertTextAfter(block, ")"),
  ];
  const variables = file.sourceCode.scopeManager.scopes.flatMap((scope) => scope.variables);
  const imported = variables.find((each) => file.meaningOfVariable(each)?.name === "customize");
  if (imported) return around(imported.name);
  const root = rootOf(call.callee);
  if (file.meaningOf(root)?.name === "Library") return around(`${file.sourceCode.getText(root)}.customize`);
  const binding = file.moduleOf(root) === "jest-behaves" ? file.variableOf(root)?.defs[0]?.name : undefined;
  const specifier = binding && parentOf(binding);
  return [...(specifier ? [fixer.insertTextAfter(specifier, ", customize")] : []), ...around("customize")];
}
