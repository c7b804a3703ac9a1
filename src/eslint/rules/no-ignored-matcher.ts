import type { Rule } from "eslint";
import type { LogicalExpression } from "estree";
import { negatedIdentityChecks } from "../analysis/assertions";
import type { LintedFile } from "../analysis/linted-file";
import { functionAround, parentOf, withCasts, type Node } from "../analysis/syntax";
import { defineRule } from "./rule";

export const noIgnoredMatcher = defineRule({
  description: "Disallow a matcher value in a place where it judges nothing",
  hasSuggestions: true,
  messages: {
    operator:
      "`{{operator}}` picks one of the two matchers, and drops the other. Combine them with `.{{method}}(...)`.",
    dropped: "This makes a matcher, but gives it no value to judge. Pass it to `expect(value).to(...)`.",
    identity: "`{{matcher}}` compares by identity and runs no matcher, so this always passes. Use `.not.to(...)`.",
    combine: "Use `.{{method}}(...)`.",
  },
  check(file, context) {
    const isMatcher = (node: Node | undefined): boolean => file.meaningOf(node)?.name === "Matcher";
    const made = file.callsOf(
      ...file.calledNames.filter((name) => /^(?:Maker|Matcher|ReadyMade|matchers|not)/.test(name)),
    );
    if (made.length === 0) return;
    for (const node of [...made.map((call) => call.node), ...file.identifiersOf("Matcher")]) {
      const parent = parentOf(withCasts(node));
      if (parent?.type === "LogicalExpression" && parent.left === withCasts(node) && parent.operator !== "??") {
        if (isMatcher(node)) reportOperator(context, parent);
      } else if (isDroppedByTest(file, node, parent) && isMatcher(node)) {
        context.report({ node, messageId: "dropped" });
      }
    }
    for (const { matcher, args } of negatedIdentityChecks(file)) {
      const [node] = args;
      if (node && isMatcher(node)) context.report({ node, messageId: "identity", data: { matcher } });
    }
  },
});

/** Elsewhere, as in `expect(() => { beWithin(-1); }).toThrow()`, making the matcher may be the point. */
function isDroppedByTest(file: LintedFile, node: Node, parent: Node | undefined): boolean {
  const fn = parent?.type === "ExpressionStatement" ? functionAround(node) : parent;
  return /^(?:Jest|Table)\.it$/.test(file.ownerOf(fn)?.name ?? "");
}

function reportOperator(context: Rule.RuleContext, node: LogicalExpression): void {
  const data = { operator: node.operator, method: node.operator === "&&" ? "and" : "or" };
  const [left, right] = [node.left, node.right].map((side) => context.sourceCode.getText(side));
  const fix: Rule.ReportFixer = (fixer) => fixer.replaceText(node, `${left}.${data.method}(${right})`);
  context.report({ node, messageId: "operator", data, suggest: [{ messageId: "combine", data, fix }] });
}
