import type * as ESTree from "estree";

export type Node = ESTree.Node;
export type FunctionNode = ESTree.ArrowFunctionExpression | ESTree.FunctionExpression | ESTree.FunctionDeclaration;
export type CallNode = ESTree.SimpleCallExpression;

/** Syntax around an expression that does not change its value. */
const WRAPPERS = new Set([
  "ChainExpression",
  "TSAsExpression",
  "TSInstantiationExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
]);

export function parentOf(node: Node): Node | undefined {
  return (node as { parent?: Node | null }).parent ?? undefined;
}

/** Innermost first, without the node itself. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let above = parentOf(node); above; above = parentOf(above)) ancestors.push(above);
  return ancestors;
}

/** The expression inside any casts. */
export function withoutCasts(node: Node): Node {
  return WRAPPERS.has(node.type) ? withoutCasts((node as ESTree.ChainExpression).expression) : node;
}

/** The expression together with any casts around it. */
export function withCasts(node: Node): Node {
  const parent = parentOf(node);
  return parent && WRAPPERS.has(parent.type) ? withCasts(parent) : node;
}

export function isFunction(node: Node | undefined): node is FunctionNode {
  const type = node?.type;
  return type === "ArrowFunctionExpression" || type === "FunctionExpression" || type === "FunctionDeclaration";
}

export function functionAround(node: Node): FunctionNode | undefined {
  const parent = parentOf(node);
  return !parent || isFunction(parent) ? parent : functionAround(parent);
}

/** The call of which `node` is the callee. */
export function callOf(node: Node): CallNode | undefined {
  const callee = withCasts(node);
  const parent = parentOf(callee);
  return parent?.type === "CallExpression" && parent.callee === callee ? parent : undefined;
}

/** The member expression, call or tagged template that goes on from `node` in a chain. */
export function linkAfter(
  node: Node,
): ESTree.MemberExpression | CallNode | ESTree.TaggedTemplateExpression | undefined {
  const parent = parentOf(node);
  if (parent?.type === "MemberExpression") return parent.object === node ? parent : undefined;
  if (parent?.type === "CallExpression") return parent.callee === node ? parent : undefined;
  return parent?.type === "TaggedTemplateExpression" && parent.tag === node ? parent : undefined;
}

/** The value of a string that is written out. */
export function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  const isPlainTemplate = node?.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

export function isTrue(node: Node | null | undefined): boolean {
  const value = node && withoutCasts(node);
  return value?.type === "Literal" && value.value === true;
}

/** The name in `a.name`, `a["name"]` or `{ name: 1 }`. */
export function keyOf(node: Node | undefined): string | undefined {
  if (node?.type !== "MemberExpression" && node?.type !== "Property") return undefined;
  const key = node.type === "Property" ? node.key : node.property;
  return !node.computed && key.type === "Identifier" ? key.name : textOf(key);
}

/** The value of a field of an object literal. */
export function fieldOf(object: Node | undefined, key: string): Node | undefined {
  if (object?.type !== "ObjectExpression") return undefined;
  return object.properties.find((each): each is ESTree.Property => keyOf(each) === key)?.value;
}

/** The identifier that a chain of members and calls starts with. */
export function rootOf(chain: Node): Node {
  const node = withoutCasts(chain);
  if (node.type === "MemberExpression") return rootOf(node.object);
  return node.type === "CallExpression" ? rootOf(node.callee) : node;
}

/** `root` and the nodes below it. Unless `entersFunctions`, the insides of inner functions are left out. */
export function nodesIn(root: Node, { entersFunctions }: { entersFunctions: boolean }): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    if (!entersFunctions && node !== root && isFunction(node)) continue;
    for (const key in node) {
      const value: unknown = node[key as keyof Node];
      if (typeof value !== "object" || key === "parent") continue;
      for (const child of Array.isArray(value) ? value : [value]) {
        if (typeof (child as Partial<Node> | null)?.type === "string") nodes.push(child as Node);
      }
    }
  }
  return nodes;
}

/** The expressions that a function returns. */
export function resultsOf(fn: FunctionNode): Node[] {
  if (fn.body.type !== "BlockStatement") return [withoutCasts(fn.body)];
  return nodesIn(fn, { entersFunctions: false }).flatMap((node) =>
    node.type === "ReturnStatement" && node.argument ? withoutCasts(node.argument) : [],
  );
}

export function startOf(node: Pick<Node, "range">): number {
  return node.range?.[0] ?? 0;
}

export function endOf(node: Node): number {
  return node.range?.[1] ?? 0;
}
