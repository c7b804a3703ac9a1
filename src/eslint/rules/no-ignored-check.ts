import type { Rule } from "eslint";
import { hookOf } from "../analysis/assertions";
import type { LintedFile } from "../analysis/linted-file";
import { MATCHER_DEFINITIONS } from "../analysis/meaning";
import { functionAround, isTrue, keyOf, nodesIn, parentOf, resultsOf, startOf } from "../analysis/syntax";
import type { FunctionNode, Node } from "../analysis/syntax";
import { defineRule } from "./rule";

export const noIgnoredCheck = defineRule({
  description: "Disallow dropping the result of `check` or `mismatch` where `match` then passes",
  hasSuggestions: true,
  messages: {
    ignored:
      "`{{name}}` only notes a reason: the verdict is what `match` returns. Return this result, or combine it with `&&`.",
    addReturn: "Return it.",
  },
  check(file, context) {
    for (const { node: definition } of file.callsOf(...MATCHER_DEFINITIONS)) {
      const match = hookOf(file, definition, "match");
      if (!match || match.params.length < 2) continue;
      for (const node of nodesIn(match, { entersFunctions: true })) {
        const name = node.type === "ExpressionStatement" ? checkCalledBy(file, match, node.expression) : undefined;
        if (name === undefined || !passesAfter(file, match, node)) continue;
        const fix: Rule.ReportFixer = (fixer) => fixer.insertTextBefore(node, "return ");
        const suggest = name === "mismatch" && functionAround(node) === match ? [{ messageId: "addReturn", fix }] : [];
        context.report({ node, messageId: "ignored", data: { name }, suggest });
      }
    }
  },
});

/** The name of the function of `match`'s context that an expression calls, if that gives a verdict. */
function checkCalledBy(file: LintedFile, match: FunctionNode, expression: Node): string | undefined {
  const call = expression.type === "AwaitExpression" ? expression.argument : expression;
  if (call.type !== "CallExpression") return undefined;
  const { callee } = call;
  const isMember = callee.type === "MemberExpression";
  const binding = file.variableOf(isMember ? callee.object : callee)?.defs[0]?.name;
  const field = binding && parentOf(binding);
  const declared = isMember ? binding : field && parentOf(field);
  const name = keyOf(isMember ? callee : field);
  return declared === match.params[1] && /^(?:check|checkAsync|mismatch)$/.test(name ?? "") ? name : undefined;
}

/** Whether all that `match` can still return is `true` or another check. Any other result may take this one into account. */
function passesAfter(file: LintedFile, match: FunctionNode, statement: Node): boolean {
  const later = resultsOf(match).filter((result) => startOf(result) > startOf(statement));
  const isCheck = (result: Node): boolean => checkCalledBy(file, match, result)?.startsWith("check") === true;
  return later.length > 0 && later.every((result) => isTrue(result) || isCheck(result));
}
