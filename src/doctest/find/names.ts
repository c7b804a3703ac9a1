import { spanOf, walk, type Node } from "../../base/syntax/walk";

/** What each comment documents, as in `Money.add`, by the comment's offset. */
export function documentedNames(tree: Node): Map<number, string> {
  const names = new Map<number, string>();
  walk<string | undefined>(tree, undefined, (node, owner) => {
    const name = nameOf(node);
    const isMember = owner !== undefined && "key" in node;
    const fullName = isMember && name !== undefined ? `${owner}.${name}` : name;
    for (const comment of node.leadingComments ?? []) if (fullName) names.set(spanOf(comment).start, fullName);
    return fullName ?? owner;
  });
  return names;
}

function nameOf(node: Node | null | undefined): string | undefined {
  if (!node) return undefined;
  switch (node.type) {
    case "Identifier":
      return node.name;
    case "StringLiteral":
      return node.value;
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return nameOf(node.declaration);
    case "VariableDeclaration":
      return nameOf(node.declarations[0]);
    case "ExpressionStatement":
      return nameOf(node.expression);
    case "AssignmentExpression":
      return assignedName(node.left) ?? (node.right.type === "StringLiteral" ? undefined : nameOf(node.right));
    default:
      return nameOf("key" in node ? node.key : "id" in node ? node.id : undefined);
  }
}

/** `exports.twice` is `twice`, and `Money.prototype.add` is `Money.add`. */
function assignedName(target: Node): string | undefined {
  const parts: (string | undefined)[] = [];
  let node = target;
  for (; node.type === "MemberExpression"; node = node.object) parts.unshift(nameOf(node.property));
  const named = [nameOf(node), ...parts].filter((part) => part && !["module", "exports", "prototype"].includes(part));
  return named.join(".") || undefined;
}
