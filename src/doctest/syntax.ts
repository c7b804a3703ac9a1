import type { ParserOptions, ParserPlugin } from "@babel/parser";
import type { Comment, Expression, File, Node } from "@babel/types";
import { messageOf } from "../errors/amend";
import { isObject } from "../platform/kinds";
import { load } from "../platform/load";
import { Flaw } from "./example";

export type { Comment, Node };

export interface Parsed {
  readonly code: string;
  readonly tree: File;
  readonly comments: readonly Comment[];
  readonly plugins: readonly ParserPlugin[];
}

// `a < b > (c)` and `<T>x` mean different things in each dialect, so the likeliest is tried first.
const TYPESCRIPT: ParserPlugin[][] = [["typescript"], ["typescript", "jsx"]];
const JAVASCRIPT: ParserPlugin[][] = [["jsx"], ...TYPESCRIPT];

/** With brackets as nodes, an expression's range includes them. */
const MODULE: ParserOptions = { sourceType: "module", createParenthesizedExpressions: true };

export function parseExample(code: string, isTypeScript: boolean): Parsed {
  const options = { ...MODULE, attachComment: false, allowUndeclaredExports: true };
  return parseAs(isTypeScript ? TYPESCRIPT : JAVASCRIPT, code, options, "This example");
}

/** Only the comments matter here, so whatever some transform might accept is let through. */
export function parseDocumentedFile(code: string, isTypeScript: boolean): Parsed {
  const dialects: ParserPlugin[][] = isTypeScript ? TYPESCRIPT : [...JAVASCRIPT, ["flow", "jsx"]];
  const lenient = dialects.map((plugins): ParserPlugin[] => [...plugins, "decorators", "decoratorAutoAccessors"]);
  return parseAs(lenient, code, { sourceType: "unambiguous", errorRecovery: true }, "It");
}

function parseAs(dialects: ParserPlugin[][], code: string, options: ParserOptions, what: string): Parsed {
  let furthest: Flaw | undefined;
  for (const plugins of dialects) {
    try {
      const tree = load("@babel/parser").parse(code, { ...options, plugins }) as File;
      return { code, tree, comments: tree.comments ?? [], plugins };
    } catch (error) {
      const line = (error as { loc?: { line: number } }).loc?.line ?? 1;
      const reason = messageOf(error).replace(/\.? \(\d+:\d+\)$/, "");
      if (!furthest || line > furthest.line) furthest = new Flaw(`${what} does not parse: ${reason}.`, line);
    }
  }
  throw furthest as Flaw;
}

/** The expression that `text` is, if it is one. */
export function parseValue(text: string, plugins: readonly ParserPlugin[] = []): Expression | undefined {
  try {
    return load("@babel/parser").parseExpression(text, { ...MODULE, plugins: [...plugins] });
  } catch {
    return undefined;
  }
}

/** `root` and the nodes below it, outer ones first, without the insides of those that `enters` refuses. */
export function nodesIn(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes = [root];
  for (const node of nodes) if (enters(node)) for (const child of childNodes(node)) nodes.push(child);
  return nodes;
}

export function childNodes(node: Node): Node[] {
  return Object.entries(node)
    .flatMap(([key, value]: [string, unknown]) => (/comments$/i.test(key) ? [] : value))
    .filter((value) => isObject(value) && typeof value.type === "string") as Node[];
}

export interface Span {
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

export function spanOf({ start, end, loc }: Node | Comment): Span {
  return { start: start ?? 0, end: end ?? 0, line: loc?.start.line ?? 1 };
}
