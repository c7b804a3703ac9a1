import type { Comment, Node } from "@babel/types";
import { keys } from "../objects/built-ins";
import { isList, isObject } from "../objects/type-checks";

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

const COMMENTS = /comments$/i;

export function childNodes(node: Node): Node[] {
  const children: Node[] = [];
  for (const key of keys(node)) {
    const value = (node as unknown as Record<string, unknown>)[key];
    if (!isObject(value) || COMMENTS.test(key)) continue;
    if (isNode(value)) children.push(value);
    else if (isList(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

function isNode(value: unknown): value is Node {
  return isObject(value) && typeof value.type === "string";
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
