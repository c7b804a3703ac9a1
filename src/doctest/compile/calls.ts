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
  return nodesIn(tree).some((node) => node.type === "CallExpression" && isNamed(node.callee, "expect"));
}

/** Whether it calls `assert`, a method of it, or a function that it imports from `node:assert`. */
export function callsAssert(tree: Node): boolean {
  const imported = nodesIn(tree).flatMap((node) =>
    node.type === "ImportDeclaration" && /^(?:node:)?assert(?:\/strict)?$/.test(node.source.value)
      ? node.specifiers.map(({ local }) => local.name)
      : [],
  );
  const isAssert = (node: Node): boolean =>
    node.type === "MemberExpression" ? isAssert(node.object) : ["assert", ...imported].some((it) => isNamed(node, it));
  return nodesIn(tree).some((node) => node.type === "CallExpression" && isAssert(node.callee));
}

function isNamed(node: Node, name: string): boolean {
  return node.type === "Identifier" && node.name === name;
}
