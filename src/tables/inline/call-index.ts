import type { CallExpression, TaggedTemplateExpression } from "@babel/types";
import { getOrCreate, sharedState } from "../../base/modules/state";
import { parseFile } from "../../base/syntax/parse";
import { spanOf, walk, type Node, type Span } from "../../base/syntax/walk";

export type Call = CallExpression | TaggedTemplateExpression;

/** A variable, with the range in which it is visible. Only a constant has a value. */
interface Variable {
  readonly scope: Span;
  readonly value: Node | undefined;
}

export interface CallIndex {
  /** Calls and tagged templates, under each line that a stack frame could give for them. */
  readonly calls: Map<number, Call[]>;
  readonly variables: Map<string, Variable[]>;
}

const indexes = sharedState("call indexes", () => new Map<string, CallIndex>());

/** The calls and variables of a source file. One that cannot be read or parsed has none. */
export function callIndexOf(file: string): CallIndex {
  return getOrCreate(indexes, file, () => {
    const index: CallIndex = { calls: new Map(), variables: new Map() };
    const program = parseFile(file)?.program;
    if (!program) return index;
    walk<Node>(program, program, (node, scope) => {
      recordVariables(index, node, scope);
      if (node.type === "CallExpression" || node.type === "TaggedTemplateExpression") recordCall(index, node);
      return /Block|Function|Method|^For/.test(node.type) ? node : scope;
    });
    return index;
  });
}

export function calleeOf(call: Call): Node {
  return call.type === "CallExpression" ? call.callee : call.tag;
}

function recordVariables({ variables }: CallIndex, node: Node, scope: Node): void {
  const declare = (id: Node, where: Node, value?: Node): void => {
    if (id.type === "Identifier") getOrCreate(variables, id.name, () => []).push({ scope: spanOf(where), value });
  };
  if (node.type === "VariableDeclaration")
    for (const { id, init } of node.declarations) declare(id, scope, (node.kind === "const" && init) || undefined);
  if ("params" in node) for (const param of node.params) declare(param, node);
}

function recordCall({ calls }: CallIndex, call: Call): void {
  const firstInside = call.type === "CallExpression" ? (call.arguments[0] ?? call.callee) : call.quasi;
  for (let line = spanOf(calleeOf(call)).lastLine; line <= spanOf(firstInside).line; line++)
    getOrCreate(calls, line, () => []).push(call);
}

/** A call's argument, followed through type assertions and constants to the literal that they stand for. */
export function literalArgument(call: Call, argument: number, { variables }: CallIndex): Node | undefined {
  const seen = new Set<Node>();
  let node: Node | undefined = "quasi" in call ? undefined : call.arguments[argument];
  while (node && !seen.has(node)) {
    seen.add(node);
    if ("expression" in node && typeof node.expression === "object") node = node.expression;
    else if (node.type !== "Identifier") break;
    else {
      const { start, end } = spanOf(node);
      const visible: Variable[] | undefined = variables
        .get(node.name)
        ?.filter(({ scope }) => scope.start <= start && end <= scope.end);
      node = visible?.sort((a, b) => b.scope.start - a.scope.start)[0]?.value;
    }
  }
  return node;
}
