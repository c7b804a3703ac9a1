import { isList, isObject } from "../../platform/kinds";
import { load } from "../../platform/load";
import { remember, sharedState } from "../../platform/state";

/** The fields of Babel's nodes that are read here. */
export interface Node {
  type: string;
  start: number;
  end: number;
  loc: Record<"start" | "end", { line: number; column: number }>;
  name?: string;
  value?: unknown;
  computed?: boolean;
  key?: Node;
  id?: Node;
  init?: Node | null;
  expression?: Node;
  callee?: Node;
  tag?: Node;
  quasi?: Node;
  arguments?: Node[];
  expressions?: Node[];
  elements?: (Node | null)[];
  properties?: Node[];
  declarations?: Node[];
  kind?: string;
}

export interface Outline {
  /** Calls and tagged templates, under each line that a stack frame could give for them. */
  readonly calls: Map<number, Node[]>;
  /** Variables by name, with the node in which each is visible. Only a constant has a value. */
  readonly variables: Map<string, { scope: Node; value: Node | undefined }[]>;
}

const outlines = sharedState("outlines", () => new Map<string, Outline>());

/** Parses a source file, once. One that cannot be read or parsed has an empty outline. */
export function outlineOf(file: string): Outline {
  return remember(outlines, file, () => {
    const outline: Outline = { calls: new Map(), variables: new Map() };
    const program = parse(file);
    const pending = program ? [{ node: program, scope: program }] : [];
    for (let next; (next = pending.pop());) {
      const { node } = next;
      record(outline, node, next.scope);
      const scope = /Block|Function|Method|^For/.test(node.type) ? node : next.scope;
      for (const child of Object.values(node).flat()) if (isNode(child)) pending.push({ node: child, scope });
    }
    return outline;
  });
}

function parse(file: string): Node | undefined {
  const language = /\.[cm]?ts$/.test(file)
    ? ["typescript" as const]
    : [file.endsWith(".tsx") ? ("typescript" as const) : ("flow" as const), "jsx" as const];
  try {
    const { program } = load("@babel/parser").parse(load("node:fs").readFileSync(file, "utf8"), {
      sourceType: "unambiguous",
      plugins: [...language, "decorators"],
      errorRecovery: true,
      attachComment: false,
    });
    return program as unknown as Node;
  } catch {
    // The line of the call is then reported, which must not give way to an error of ours.
    return undefined;
  }
}

function isNode(value: unknown): value is Node {
  return isObject(value) && typeof value.type === "string";
}

function record({ calls, variables }: Outline, node: Node, scope: Node): void {
  const declare = (id: Node | undefined, where: Node, value?: Node): void => {
    if (id?.name !== undefined) remember(variables, id.name, () => []).push({ scope: where, value });
  };
  for (const { id, init } of node.declarations ?? [])
    declare(id, scope, node.kind === "const" ? (init ?? undefined) : undefined);
  const { params } = node as { params?: unknown };
  if (isList(params)) for (const param of params) declare(param as Node, node);
  const called = node.callee ?? node.tag;
  if (!called) return;
  const lastLine = (node.arguments?.[0] ?? node.quasi ?? called).loc.start.line;
  for (let line = called.loc.end.line; line <= lastLine; line++) remember(calls, line, () => []).push(node);
}

/** The literal behind type assertions and constants, or whatever else is there. */
export function literalBehind(start: Node | null | undefined, { variables }: Outline): Node | undefined {
  const seen = new Set<Node>();
  let node = start ?? undefined;
  while (node && !seen.has(node)) {
    const current = node;
    seen.add(current);
    if (current.expression && isNode(current.expression)) node = current.expression;
    else if (current.type !== "Identifier") break;
    else {
      const visible = variables
        .get(current.name ?? "")
        ?.filter(({ scope }) => scope.start <= current.start && current.end <= scope.end);
      node = visible?.sort((a, b) => b.scope.start - a.scope.start)[0]?.value;
    }
  }
  return node;
}
