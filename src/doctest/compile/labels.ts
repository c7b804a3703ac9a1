import type { Parsed } from "../../base/syntax/parse";
import { nodesIn, spanOf, type Node } from "../../base/syntax/walk";
import { valueIn } from "./claims";
import { parseExample, type Code } from "./parse";

const LABEL = /^\s*(?:returns|output|result):/i;

/** Parses an example with `// Returns: 4` and its like rewritten as `// => 4`. A label before anything but a literal is prose. */
export function parseWithLabels(written: Code): Parsed {
  const parsed = parseExample(written);
  let { code } = parsed;
  for (const [index, comment] of parsed.comments.entries()) {
    const [label] = LABEL.exec(comment.value) ?? [];
    const claimed = label && valueIn(parsed, index, label.length);
    if (!claimed || !isWhollyLiteral(claimed.node)) continue;
    const start = spanOf(comment).start + "//".length;
    // The arrow is as long as the label, so that the offsets of later comments stay right.
    code = code.slice(0, start) + "=>".padEnd(label.length) + code.slice(start + label.length);
  }
  return parseExample({ ...written, code });
}

function isLiteral(node: Node): boolean {
  if (node.type === "Identifier") return ["undefined", "NaN", "Infinity"].includes(node.name);
  if (node.type === "UnaryExpression") return node.operator === "-" || node.operator === "+";
  if (node.type === "ObjectProperty") return !node.computed && isWhollyLiteral(node.value);
  return /Literal$|^(?:ArrayExpression|ObjectExpression|TemplateElement)$/.test(node.type);
}

function isWhollyLiteral(value: Node): boolean {
  return nodesIn(value, ({ type }) => type !== "ObjectProperty").every(isLiteral);
}
