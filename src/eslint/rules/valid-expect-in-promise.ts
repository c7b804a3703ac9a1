import type { Rule } from "eslint";
import type { LintedFile } from "../analysis/linted-file";
import { callOf, functionAround, keyOf, parentOf, withCasts, type FunctionNode, type Node } from "../analysis/syntax";
import { defineRule } from "./rule";

export const validExpectInPromise = defineRule({
  description: "Require a row's test to await or return a promise whose callback has an assertion",
  hasSuggestions: true,
  messages: {
    dropped: "The test ends before this promise's callback runs, so its `expect` checks nothing. Await or return it.",
    addAwait: "Await the promise.",
  },
  check(file, context) {
    const chains = new Set(file.callsOf("Jest.expect").map(({ node }) => chainAround(node)));
    for (const node of chains) {
      const test = node && testThatDrops(file, node);
      if (!node || !test) continue;
      const fix: Rule.ReportFixer = (fixer) => [
        ...(test.async ? [] : [fixer.insertTextBefore(test, "async ")]),
        fixer.insertTextBefore(node, "await "),
      ];
      context.report({ node, messageId: "dropped", suggest: [{ messageId: "addAwait", fix }] });
    }
  },
});

function isPromiseCall(node: Node | undefined): node is Node {
  return node?.type === "CallExpression" && /^(?:then|catch|finally)$/.test(keyOf(node.callee) ?? "");
}

/** The whole chain of `then` and `catch` calls that has `node` in a callback. */
function chainAround(node: Node): Node | undefined {
  const callback = functionAround(node);
  let chain: Node | undefined;
  for (
    let call = callback && parentOf(callback);
    isPromiseCall(call);
    call = callOf(parentOf(withCasts(call)) as Node)
  ) {
    chain = call;
  }
  return chain;
}

function testThatDrops(file: LintedFile, chain: Node): FunctionNode | undefined {
  const test = parentOf(withCasts(chain))?.type === "ExpressionStatement" ? functionAround(chain) : undefined;
  return file.ownerOf(test)?.name === "Table.it" ? test : undefined;
}
