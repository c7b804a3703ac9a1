import { nodesIn, type Node } from "../../base/syntax/walk";

const LOGGING = ["log", "info", "debug", "warn", "error"];

/** The parts of the callee, if `node` is a call such as `console.log(x)`. */
export function consoleCallIn(node: Node): { object: Node; method: string } | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression" || node.callee.computed) return;
  const { object, property } = node.callee;
  const method = LOGGING.find((name) => isNamed(property, name));
  return method && isNamed(object, "console") ? { object, method } : undefined;
}

export function callsExpect(tree: Node): boolean {
  return calleesIn(tree).some((callee) => isNamed(callee, "expect"));
}

/** Whether it calls `assert`, a method of it, or a function that it imports from `node:assert`. */
export function callsAssert(tree: Node): boolean {
  const imported = nodesIn(tree).flatMap((node) =>
    node.type === "ImportDeclaration" && /^(?:node:)?assert(?:\/strict)?$/.test(node.source.value)
      ? node.specifiers.map(({ local }) => local.name)
      : [],
  );
  return calleesIn(tree).some((callee) => ["assert", ...imported].some((name) => isNamed(rootOf(callee), name)));
}

function calleesIn(tree: Node): Node[] {
  return nodesIn(tree).flatMap((node) => (node.type === "CallExpression" ? node.callee : []));
}

function rootOf(node: Node): Node {
  return node.type === "MemberExpression" ? rootOf(node.object) : node;
}

function isNamed(node: Node, name: string): boolean {
  return node.type === "Identifier" && node.name === name;
}
