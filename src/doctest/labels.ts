import { nodesIn, spanOf, type Node } from "../base/syntax/walk";
import { parseWithClaims, valueIn } from "./claims";

const LABEL = /^\s*(?:returns|output|result):/i;

/** Rewrites `// Returns: 4` and its like as `// => 4`, where a literal follows. Anything else there is prose. */
export function withLabelsAsClaims(written: string, isTypeScript: boolean): string {
  const parsed = parseWithClaims(written, isTypeScript);
  let { code } = parsed;
  for (const [index, comment] of parsed.comments.entries()) {
    const [label] = LABEL.exec(comment.value) ?? [];
    const said = label && valueIn(parsed, index, label.length);
    if (!said || !isWhollyLiteral(said.node)) continue;
    const start = spanOf(comment).start + "//".length;
    code =
      code.slice(0, start) +
      label.replace(/\S+/, ({ length }) => "=>".padEnd(length)) +
      code.slice(start + label.length);
  }
  return code;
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
