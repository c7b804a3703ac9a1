import type { CallExpression, TaggedTemplateExpression } from "@babel/types";
import { getOrCreate, sharedState } from "../../base/modules/state";
import { parseFile } from "../../base/syntax/parse";
import { nodesOnLine, spanOf, walk, type Node, type Span } from "../../base/syntax/walk";

export type Call = CallExpression | TaggedTemplateExpression;

/** A variable, with the range in which it is visible. Only a constant has a value. */
interface Variable {
  readonly scope: Span;
  readonly value: Node | undefined;
}

/** The calls and variables of a source file. Each part is found on first use, since a long table has many nodes. */
export class CallIndex {
  private readonly callsByLine = new Map<number, Call[]>();
  private variables: Map<string, Variable[]> | undefined;

  constructor(private readonly program: Node) {}

  /** The calls and tagged templates for which a stack frame could give `line`. */
  callsAt(line: number): Call[] {
    return getOrCreate(this.callsByLine, line, () =>
      nodesOnLine(this.program, line)
        .filter(isCall)
        .filter((call) => opensOn(call, line)),
    );
  }

  variablesNamed(name: string): Variable[] {
    return (this.variables ??= variablesIn(this.program)).get(name) ?? [];
  }
}

const indexes = sharedState("call indexes", () => new Map<string, CallIndex | undefined>());

/** Nothing for a file that cannot be read or parsed. */
export function callIndexOf(file: string): CallIndex | undefined {
  return getOrCreate(indexes, file, () => {
    const program = parseFile(file)?.program;
    return program && new CallIndex(program);
  });
}

export function calleeOf(call: Call): Node {
  return call.type === "CallExpression" ? call.callee : call.tag;
}

function isCall(node: Node): node is Call {
  return node.type === "CallExpression" || node.type === "TaggedTemplateExpression";
}

/** Whether `line` lies between the end of the callee and the start of the first argument. */
function opensOn(call: Call, line: number): boolean {
  const firstInside = call.type === "CallExpression" ? (call.arguments[0] ?? call.callee) : call.quasi;
  return spanOf(calleeOf(call)).lastLine <= line && line <= spanOf(firstInside).line;
}

function variablesIn(program: Node): Map<string, Variable[]> {
  const variables = new Map<string, Variable[]>();
  const declare = (id: Node, where: Node, value?: Node): void => {
    if (id.type === "Identifier") getOrCreate(variables, id.name, () => []).push({ scope: spanOf(where), value });
  };
  walk<Node>(program, program, (node, scope) => {
    if (node.type === "VariableDeclaration")
      for (const { id, init } of node.declarations) declare(id, scope, (node.kind === "const" && init) || undefined);
    if ("params" in node) for (const param of node.params) declare(param, node);
    return /Block|Function|Method|^For/.test(node.type) ? node : scope;
  });
  return variables;
}

/** A call's argument, followed through type assertions and constants to the literal that they stand for. */
export function literalArgument(call: Call, argument: number, index: CallIndex): Node | undefined {
  const seen = new Set<Node>();
  let node: Node | undefined = "quasi" in call ? undefined : call.arguments[argument];
  while (node && !seen.has(node)) {
    seen.add(node);
    if ("expression" in node && typeof node.expression === "object") node = node.expression;
    else if (node.type !== "Identifier") break;
    else {
      const { start, end } = spanOf(node);
      const visible: Variable[] = index
        .variablesNamed(node.name)
        .filter(({ scope }) => scope.start <= start && end <= scope.end);
      node = visible.sort((a, b) => b.scope.start - a.scope.start)[0]?.value;
    }
  }
  return node;
}
