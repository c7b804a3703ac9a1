import type { Rule } from "eslint";
import { nearest } from "../../base/text/suggest";
import { assertionAt, definitionOfMethod, hookOf, hooksOf } from "../analysis/assertions";
import type { LintedFile } from "../analysis/linted-file";
import { MATCHER_DEFINITIONS } from "../analysis/meaning";
import {
  ancestorsOf,
  fieldOf,
  keyOf,
  parentOf,
  resultsOf,
  rootOf,
  type CallNode,
  textOf,
  type FunctionNode,
  type Node,
} from "../analysis/syntax";
import { defineRule } from "./rule";

const SHAPE = "Write `(...args) => ({ match: (received) => ... })`.";

const OF_ASSERTION = { gives: "`undefined`", cure: "To check with `expect`, name the hook `assert`." };

/** The methods of a list that are mistaken for `some` and `every`. */
const NOT_PREDICATES = new Map([
  ["filter", { gives: "a list", cure: "Use `some` or `every`." }],
  ["map", { gives: "a list", cure: "Use `every`." }],
  ["forEach", { gives: "`undefined`", cure: "Use `every`." }],
  ["find", { gives: "an item or `undefined`", cure: "Use `some`." }],
]);

export const validMatcher = defineRule({
  description: "Require a matcher to take its arguments in the outer function, and the received value in `match`",
  messages: {
    noHooks: `The outer function must return the matcher's hooks, not a verdict. ${SHAPE}`,
    noReceived: `This \`match\` ignores the received value; the outer function gets only the arguments. ${SHAPE}`,
    context: `The second parameter of \`match\` is its context; the arguments go to the outer function. ${SHAPE}`,
    result: "`match` returns a boolean, not `{ pass, message }`. The message comes from the name, or from `mismatch`.",
    notBoolean: "`match` must return true or false, and this gives {{gives}}. {{cure}}",
    lacksTo: 'This file calls `{{method}}`, which this does not define. Write `defineMatcher("{{method}}", ...)`.',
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
      checkName(file, context, definition);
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
  for (const node of resultsOf(match)) checkResult(file, context, node);
}

function checkResult(file: LintedFile, context: Rule.RuleContext, node: Node): void {
  if (fieldOf(node, "pass")) return context.report({ node, messageId: "result" });
  if (node.type !== "CallExpression") return;
  const start = parentOf(rootOf(node));
  const data = start && assertionAt(file, start) ? OF_ASSERTION : NOT_PREDICATES.get(keyOf(node.callee) ?? "");
  if (data) context.report({ node, messageId: "notBoolean", data });
}

/** Reports `defineMatcher("bePaid", ...)` in a file that calls `expect(x).toBePaid()`. */
function checkName(file: LintedFile, context: Rule.RuleContext, definition: CallNode): void {
  const [node] = definition.arguments;
  const name = textOf(node);
  // `defineMatcher.value` registers nothing, so its name may well be that of another matcher's method.
  if (!node || !name || name.startsWith("to") || file.calls.get(definition)?.name === "defineMatcher.value") return;
  const method = name.replace(/^./, (first) => `to${first.toUpperCase()}`);
  const isCalled = file.callsOf("Jest.expect").some((each) => assertionAt(file, each.node)?.matcher === method);
  if (isCalled && !definitionOfMethod(file, method) && file.callsOf("asExtension").length === 0)
    context.report({ node, messageId: "lacksTo", data: { method } });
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
