// @babel/types has a walker too, but it takes four times as long to load as the parser itself.
import type { Comment, Node } from "@babel/types";
import { keys } from "../objects/built-ins";
import { isList, isObject } from "../objects/type-checks";

export type { Comment, Node };

/** Where a node is in the source. `end` is exclusive, and lines count from 1. */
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
 * `context` of its children. It does not recurse, so a deep tree cannot overflow the stack.
 */
export function walk<Context>(root: Node, outermost: Context, visit: (node: Node, context: Context) => Context): void {
  const queue: [Node, Context][] = [[root, outermost]];
  for (const [node, context] of queue) {
    const inner = visit(node, context);
    for (const child of childNodes(node)) queue.push([child, inner]);
  }
}

export function touchesLine({ loc }: Node, line: number): boolean {
  return !!loc && loc.start.line <= line && line <= loc.end.line;
}

/** The nodes that have some part on `line`, outer ones first. Nothing is visited inside the others. */
export function nodesOnLine(root: Node, line: number): Node[] {
  const isOnLine = (node: Node): boolean => touchesLine(node, line);
  return nodesIn(root, isOnLine).filter(isOnLine);
}

/** `root` and the nodes below it, outer ones first, without the children of those for which `enters` is false. */
export function nodesIn(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes = [root];
  for (const node of nodes) if (enters(node)) for (const child of childNodes(node)) nodes.push(child);
  return nodes;
}
