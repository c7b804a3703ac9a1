import type { CallSite } from "../../base/errors/call-site";
import type { Position } from "../../base/errors/frames";
import type { Node } from "../../base/syntax/walk";
import { calleeOf, literalBehind, outlineOf, type Call, type Outline } from "./outline";

/** How a call holds the rows of its table. */
export type Layout =
  | { readonly kind: "list"; readonly argument: number; readonly length: number }
  | { readonly kind: "keys"; readonly names: readonly string[] }
  | { readonly kind: "template"; readonly starts: readonly number[] };

type Found = Node | null | undefined;

/** Where a row is written, if it is a literal. This parses the calling file. */
export function literalPosition({ position }: CallSite, rowIndex: number, layout: Layout): Position | undefined {
  if (!position) return undefined;
  const outline = outlineOf(position.file);
  // Source maps get the line of a call right, and its column only roughly.
  const distance = (call: Call): number => Math.abs((calleeOf(call).loc?.end.column ?? 0) - position.column);
  const calls = outline.calls.get(position.line)?.toSorted((a, b) => distance(a) - distance(b));
  const start = calls?.map((call) => rowIn(call, rowIndex, layout, outline)).find(Boolean)?.loc?.start;
  return start && { file: position.file, line: start.line, column: start.column + 1 };
}

function rowIn(call: Call, rowIndex: number, layout: Layout, outline: Outline): Found {
  if (layout.kind === "template")
    return "quasi" in call ? call.quasi.expressions[layout.starts[rowIndex] ?? -1] : undefined;
  if ("quasi" in call) return undefined;
  const literal = literalBehind(call.arguments[layout.kind === "list" ? layout.argument : 0], outline);
  if (layout.kind === "list")
    return literal?.type === "ArrayExpression" ? itemAt(literal.elements, rowIndex, layout.length) : undefined;
  const properties = literal?.type === "ObjectExpression" ? literal.properties : [];
  return properties.findLast((each) => "key" in each && !each.computed && textOf(each.key) === layout.names[rowIndex]);
}

function itemAt(items: readonly (Node | null)[], rowIndex: number, length: number): Found {
  const isSpread = (item: Node | null): boolean => item?.type === "SpreadElement";
  const firstSpread = items.findIndex(isSpread);
  if (firstSpread < 0) return items.length === length ? items[rowIndex] : undefined;
  if (rowIndex < firstSpread) return items[rowIndex];
  const fromEnd = items.length - (length - rowIndex);
  return items[fromEnd > items.findLastIndex(isSpread) ? fromEnd : firstSpread];
}

function textOf(key: Node): string {
  return key.type === "Identifier" ? key.name : String((key as { value?: unknown }).value);
}
