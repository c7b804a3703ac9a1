import { hookOf } from "../analysis/assertions";
import type { LintedFile } from "../analysis/linted-file";
import { MATCHER_DEFINITIONS } from "../analysis/meaning";
import { ancestorsOf, parentOf, resultsOf, type FunctionNode, type Node } from "../analysis/syntax";
import { defineRule } from "./rule";

const SHAPE = "Write `(...args) => ({ match: (received) => ... })`.";

export const validMatcher = defineRule({
  description: "Require a matcher to take its arguments in the outer function, and the received value in `match`",
  messages: {
    noHooks: `The outer function must return the matcher's hooks, not a verdict. ${SHAPE}`,
    noReceived: `This \`match\` ignores the received value; the outer function gets only the arguments. ${SHAPE}`,
    context: `The second parameter of \`match\` is its context; the arguments go to the outer function. ${SHAPE}`,
  },
  check(file, context) {
    for (const { node: definition } of file.callsOf(...MATCHER_DEFINITIONS)) {
      const outer = file.bodyOf(definition);
      for (const node of outer ? resultsOf(outer) : []) {
        if (node.type === "BinaryExpression" || node.type === "UnaryExpression")
          context.report({ node, messageId: "noHooks" });
      }
      const match = hookOf(file, definition, "match");
      if (!match) continue;
      const judgesArgument = operandsOf(file, outer, 0).some((use) => ancestorsOf(use).includes(match));
      if (match.params.length === 0 && judgesArgument) context.report({ node: match, messageId: "noReceived" });
      const [node] = operandsOf(file, match, 1);
      if (node) context.report({ node, messageId: "context" });
    }
  },
});

/** The places where a parameter is compared or calculated with. */
function operandsOf(file: LintedFile, fn: FunctionNode | undefined, index: number): Node[] {
  const uses = file.parameterOf(fn, index)?.references.map(({ identifier }) => identifier as Node) ?? [];
  return uses.filter((use) => parentOf(use)?.type === "BinaryExpression");
}
