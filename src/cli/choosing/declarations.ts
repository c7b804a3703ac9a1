import type { Position } from "../../base/errors/frames";
import { load } from "../../base/modules/load";
import { getOrCreate } from "../../base/modules/state";
import { parseFile } from "../../base/syntax/parse";
import { childNodes, nodesOnLine, spanOf, touchesLine, type Node } from "../../base/syntax/walk";

/** A piece of source that may declare tests. It does if `holds` is true of a position that a test comes from. */
export interface Candidate {
  /** A row holds only the position at which it starts. A statement holds every position inside it. */
  readonly kind: "rows" | "statement";
  readonly holds: (position: Position) => boolean;
}

/** What a line of a source file may stand for, innermost first. */
export function candidatesAt(file: string, line: number): Candidate[] {
  const program = parseFile(file)?.program;
  // In a dialect that does not parse, only the very line of a call is known to declare anything.
  if (!program) return [{ kind: "statement", holds: (position) => position.line === line }];

  const nodes = nodesOnLine(program, line);
  const items = new Set(nodes.flatMap((node) => itemsOf(node).filter((item) => touchesLine(item, line))));
  const starting = [...items].filter((item) => spanOf(item).line === line);
  const column = indentOf(file, line);
  const around = nodes.filter((node) => isInside({ line, column }, node)).reverse();
  return [
    ...(starting.length > 0 ? [rows(starting)] : []),
    ...around.flatMap((node) => (items.has(node) ? rows([node]) : isStatement(node) ? statement(node) : [])),
  ];
}

function itemsOf(node: Node): Node[] {
  return /^(ArrayExpression|ObjectExpression|TemplateLiteral)$/.test(node.type) ? childNodes(node) : [];
}

/** A block belongs to the statement that it is in. */
function isStatement({ type }: Node): boolean {
  return type !== "BlockStatement" && /(Statement|Declaration|^ClassMethod|^ObjectMethod)$/.test(type);
}

function rows(items: Node[]): Candidate {
  const startsAt = ({ loc }: Node, { line, column }: Position): boolean =>
    loc?.start.line === line && loc.start.column + 1 === column;
  return { kind: "rows", holds: (position) => items.some((item) => startsAt(item, position)) };
}

function statement(node: Node): Candidate {
  const { lastLine } = spanOf(node);
  // Some source maps give the first column for every call, so columns only tell apart what shares a line.
  const isFirstOnLine = ({ file, line }: Position): boolean => (node.loc?.start.column ?? 0) < indentOf(file, line);
  const holds = (position: Position): boolean =>
    position.line <= lastLine &&
    (isAfterStart(position, node) || (position.line === spanOf(node).line && isFirstOnLine(position)));
  return { kind: "statement", holds };
}

type Place = Pick<Position, "line" | "column">;

function isAfterStart({ line, column }: Place, { loc }: Node): boolean {
  return !!loc && (line > loc.start.line || (line === loc.start.line && column > loc.start.column));
}

function isInside(place: Place, node: Node): boolean {
  const end = node.loc?.end ?? { line: 0, column: 0 };
  return isAfterStart(place, node) && (place.line < end.line || place.column <= end.column);
}

const sourceLines = new Map<string, string[]>();

/** The column, from 1, at which a line's code starts. */
function indentOf(file: string, line: number): number {
  const lines = getOrCreate(sourceLines, file, () =>
    load("node:fs")
      .readFileSync(file, "utf8")
      .split(/\r\n|[\n\r\u2028\u2029]/),
  );
  return Math.max(0, lines[line - 1]?.search(/\S/) ?? 0) + 1;
}
