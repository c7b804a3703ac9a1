import type { Rule } from "eslint";
import { isFunction, keyOf, linkAfter, parentOf, withCasts, type Node } from "../analysis/syntax";
import { neverCallsReceived } from "../analysis/value-uses";
import { defineRule } from "./rule";

export const validOneLiner = defineRule({
  description: "Require a one-liner to have a value, and to end in a call of a matcher",
  hasSuggestions: true,
  messages: {
    noMatcher: "This one-liner has no matcher, so it declares no test. End it with a call such as `.toEqual(3)`.",
    notCalled: "This matcher is never called, so the one-liner declares no test. Add its brackets.",
    titled: "`specify` takes one value and then a matcher. For a test with a title and a body, use `it`.",
    thunk: "This checks the function itself, not what it returns. Wrap it in `lazy(...)` to check its value.",
    addMatcher: "End it with `.toBeDefined()`.",
    call: "Call the matcher.",
  },
  check(file, context) {
    for (const { node: call, source } of file.callsOf("OneLiner.to")) {
      const [node] = source?.type === "CallExpression" ? source.arguments : [];
      const matcher = keyOf(call.callee) ?? "";
      if (!isFunction(node) || !neverCallsReceived(matcher)) continue;
      // Jest calls the function under `.resolves` and `.rejects`.
      const mayMeanFunction = /\.(?:resolves|rejects)\b|\bFunction\b/.test(file.sourceCode.getText(call));
      if (node.params.length === 0 && !mayMeanFunction) context.report({ node, messageId: "thunk" });
    }
    for (const start of file.identifiersOf("specify", "its", "OneLiner", "Library")) {
      const node = wholeChain(start);
      const { name } = file.meaningOf(node) ?? {};
      const parent = parentOf(node);
      const isDropped = parent?.type === "ExpressionStatement" || file.isBlock(parent);
      if (!isDropped || (name !== "OneLiner" && name !== "OneLiner.to")) continue;
      if (node.type === "CallExpression" && node.arguments.length > 1) {
        context.report({ node, messageId: "titled" });
        continue;
      }
      const [messageId, suggestion, ending] =
        name === "OneLiner" ? ["noMatcher", "addMatcher", ".toBeDefined()"] : ["notCalled", "call", "()"];
      const fix: Rule.ReportFixer = (fixer) => fixer.insertTextAfter(node, ending);
      context.report({ node, messageId, suggest: [{ messageId: suggestion, fix }] });
    }
  },
});

function wholeChain(start: Node): Node {
  const node = withCasts(start);
  const link = linkAfter(node);
  return link ? wholeChain(link) : node;
}
