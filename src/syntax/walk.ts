import type { Comment, Node } from "@babel/types";
import { isObject } from "../platform/kinds";

export type { Comment, Node };

/** The characters that a node takes, without `end`, and its first and last line, from 1. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly lastLine: number;
}

export function spanOf({ start, end, loc }: Node | Comment): Span {
  return { start: start ?? 0, end: end ?? 0, line: loc?.start.line ?? 1, lastLine: loc?.end.line ?? 1 };
}

export function childNodes(node: Node): Node[] {
  return Object.entries(node)
    .flatMap(([key, value]: [string, unknown]) => (/comments$/i.test(key) ? [] : value))
    .filter((value) => isObject(value) && typeof value.type === "string") as Node[];
}

/**
 * Visits `root` and the nodes below it, outer ones first. What `visit` returns for a node is the
 * `context` of its children. There is no recursion, so no depth is too much.
 */
export function walk<Context>(root: Node, outermost: Context, visit: (node: Node, context: Context) => Context): void {
  const queue: [Node, Context][] = [[root, outermost]];
  for (const [node, context] of queue) {
    const inner = visit(node, context);
    for (const child of childNodes(node)) queue.push([child, inner]);
  }
}

/** `root` and the nodes below it, outer ones first, without the insides of those that `enters` refuses. */
export function nodesIn(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes = [root];
  for (const node of nodes) if (enters(node)) for (const child of childNodes(node)) nodes.push(child);
  return nodes;
}
