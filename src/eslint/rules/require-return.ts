import type { Rule } from "eslint";
import { hookOf } from "../analysis/assertions";
import { definedName, factoryOf, handleUsesIn } from "../analysis/handles";
import type { LintedFile } from "../analysis/linted-file";
import { DEFINITIONS, MATCHER_DEFINITIONS } from "../analysis/meaning";
import { callOf, nodesIn, parentOf, type CallNode, type FunctionNode } from "../analysis/syntax";
import { isUsedAsValue } from "../analysis/value-uses";
import { defineRule } from "./rule";

export const requireReturn = defineRule({
  description:
    "Require the reader of `change`, a `match`, and the factory of a value that is read, to return something",
  hasSuggestions: true,
  messages: {
    reader: "This reader returns nothing, so `change` sees `undefined` both times. Return the value to watch.",
    factory: "This factory returns nothing, so the lazy value is `undefined`. Return the value.",
    match:
      "This `match` returns nothing. Return whether the value matches, or name the hook `assert` if it uses `expect`.",
    addReturn: "Return the last expression.",
    addParentheses: "Put the object in parentheses.",
  },
  check(file, context) {
    for (const { node } of file.callsOf("ReadyMade.change")) {
      const reader = file.functionOf(node.arguments[0]);
      if (reader && returnsNothing(reader)) report(context, reader, "reader");
    }
    for (const { node } of file.callsOf(...MATCHER_DEFINITIONS)) {
      const match = hookOf(file, node, "match");
      if (match && returnsNothing(match)) report(context, match, "match");
    }
    for (const { node } of file.callsOf(...DEFINITIONS, "lazy")) {
      const factory = factoryOf(file, node);
      if (factory && returnsNothing(factory) && isMeantToGiveValue(file, node, factory)) {
        report(context, factory, "factory");
      }
    }
  },
});

function returnsNothing(fn: FunctionNode): boolean {
  if (fn.generator || fn.body.type !== "BlockStatement") return false;
  if (fn.body.body.at(-1)?.type === "ThrowStatement") return false;
  return !nodesIn(fn, { entersFunctions: false }).some((node) => node.type === "ReturnStatement" && node.argument);
}

/** A factory may be an action, as in `expect(save).toThrow()`, or be empty to stand for `undefined`. */
function isMeantToGiveValue(file: LintedFile, definition: CallNode, { body }: FunctionNode): boolean {
  const last = body.type === "BlockStatement" ? body.body.at(-1) : undefined;
  if (!last) return false;
  const endsInValue =
    last.type === "ExpressionStatement" && /Literal|Identifier|Member|Array/.test(last.expression.type);
  if (endsInValue || last.type === "LabeledStatement") return true;
  // An override is read through the handle of the definition that it replaces.
  const overridden = parentOf(definition)?.type === "ExpressionStatement" ? definedName(file, definition) : undefined;
  const givesIt = (other: CallNode | undefined): boolean =>
    other === definition ||
    (other !== undefined && overridden !== undefined && definedName(file, other) === overridden);
  return handleUsesIn(file).some((use) => {
    const read = givesIt(use.definition) ? callOf(use.node) : undefined;
    return read !== undefined && isUsedAsValue(file, read, "promise");
  });
}

function report(context: Rule.RuleContext, fn: FunctionNode, messageId: string): void {
  const { body } = fn;
  const statements = body.type === "BlockStatement" ? body.body : [];
  const last = statements.at(-1);
  const suggest: Rule.SuggestionReportDescriptor[] = [];
  if (last?.type === "ExpressionStatement") {
    suggest.push({ messageId: "addReturn", fix: (fixer) => fixer.insertTextBefore(last, "return ") });
  } else if (last?.type === "LabeledStatement" && statements.length === 1 && fn.type === "ArrowFunctionExpression") {
    // `() => { name: "Ada" }` is a block with a label.
    const object = context.sourceCode.getText(body).replace(/;(\s*\})$/, "$1");
    suggest.push({ messageId: "addParentheses", fix: (fixer) => fixer.replaceText(body, `(${object})`) });
  }
  context.report({ node: fn, messageId, suggest });
}
