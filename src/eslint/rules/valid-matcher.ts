import type { Rule } from "eslint";
import { nearest } from "../../base/text/suggest";
import { hookOf, hooksOf } from "../analysis/assertions";
import type { LintedFile } from "../analysis/linted-file";
import { MATCHER_DEFINITIONS } from "../analysis/meaning";
import {
  ancestorsOf,
  fieldOf,
  keyOf,
  parentOf,
  resultsOf,
  textOf,
  type FunctionNode,
  type Node,
} from "../analysis/syntax";
import { defineRule } from "./rule";

const SHAPE = "Write `(...args) => ({ match: (received) => ... })`.";

export const validMatcher = defineRule({
  description: "Require a matcher to take its arguments in the outer function, and the received value in `match`",
  messages: {
    noHooks: `The outer function must return the matcher's hooks, not a verdict. ${SHAPE}`,
    noReceived: `This \`match\` ignores the received value; the outer function gets only the arguments. ${SHAPE}`,
    context: `The second parameter of \`match\` is its context; the arguments go to the outer function. ${SHAPE}`,
    result: "`match` returns a boolean, not `{ pass, message }`. The message comes from the name, or from `mismatch`.",
    misspelt: "This matcher has no `{{meant}}` hook. Is this one misspelt?",
  },
  check(file, context) {
    for (const { node: definition } of file.callsOf(...MATCHER_DEFINITIONS)) {
      const outer = file.bodyOf(definition);
      for (const node of outer ? resultsOf(outer) : []) {
        if (node.type === "BinaryExpression" || node.type === "UnaryExpression")
          context.report({ node, messageId: "noHooks" });
      }
      const match = hookOf(file, definition, "match");
      if (match) checkMatch(file, context, match, outer);
      else checkSpelling(context, hooksOf(file, definition));
    }
  },
});

function checkMatch(file: LintedFile, context: Rule.RuleContext, match: FunctionNode, outer?: FunctionNode): void {
  // Comparing an argument with a word, as in `way === "up"`, reads an option.
  const judgesArgument = usesOf(file, outer, 0).some(
    (use) => ancestorsOf(use).includes(match) && (isOperand(use) ? !isBesideText(use) : isLookedInto(use)),
  );
  if (match.params.length === 0 && judgesArgument) context.report({ node: match, messageId: "noReceived" });
  const operand = usesOf(file, match, 1).find(isOperand);
  if (operand) context.report({ node: operand, messageId: "context" });
  for (const node of resultsOf(match)) if (fieldOf(node, "pass")) context.report({ node, messageId: "result" });
}

function isBesideText(operand: Node): boolean {
  const parent = parentOf(operand);
  return parent?.type === "BinaryExpression" && (textOf(parent.left) ?? textOf(parent.right)) !== undefined;
}

function checkSpelling(context: Rule.RuleContext, hooks: Node | undefined): void {
  if (hooks?.type !== "ObjectExpression" || fieldOf(hooks, "match") || fieldOf(hooks, "assert")) return;
  for (const node of hooks.properties) {
    const meant = nearest(keyOf(node) ?? "", ["match", "assert"], 2);
    if (meant !== undefined) context.report({ node, messageId: "misspelt", data: { meant } });
  }
}

function usesOf(file: LintedFile, fn: FunctionNode | undefined, parameter: number): Node[] {
  return file.parameterOf(fn, parameter)?.references.map(({ identifier }) => identifier as Node) ?? [];
}

function isOperand(use: Node): boolean {
  return parentOf(use)?.type === "BinaryExpression";
}

/** As in `cart.total` or `Array.isArray(cart)`. */
function isLookedInto(use: Node): boolean {
  const parent = parentOf(use);
  return parent?.type === "MemberExpression" || (parent?.type === "CallExpression" && parent.callee !== use);
}
