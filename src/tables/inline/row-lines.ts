// Finds the line of a row that is written in a test file. A stack trace gives only the line of the
// call to `where`, so the file is parsed and the row's literal is looked up among the call's arguments.

import type { CallSite } from "../../base/errors/call-site";
import type { Position } from "../../base/errors/frames";
import type { Node } from "../../base/syntax/walk";
import type { RowSource } from "../row";
import { calleeOf, callIndexOf, literalArgument, type Call, type CallIndex } from "./call-index";

/** Finds a row's syntax node in a call, if that call is the one that holds the rows. */
type FindRow = (call: Call, rowIndex: number, index: CallIndex) => Node | null | undefined;

/** The source of rows that are written in code. A row that is not a literal gets the line of the call. */
export function inlineSource(site: CallSite, findRow?: FindRow): RowSource {
  return {
    kind: "code",
    site,
    locate: (number) => (findRow && literalPosition(site, number - 1, findRow)) ?? site.userPosition,
  };
}

/** For rows that are the `length` items of a list, which is the call's argument number `argument`, from 0. */
export function inList(argument: number, length: number): FindRow {
  return (call, rowIndex, index) => {
    const list = literalArgument(call, argument, index);
    return list?.type === "ArrayExpression" ? itemAt(list.elements, rowIndex, length) : undefined;
  };
}

/** For rows that are an object's properties. JavaScript may list `names` in another order than the written one. */
export function underKeys(names: readonly string[]): FindRow {
  return (call, rowIndex, index) => {
    const object = literalArgument(call, 0, index);
    const properties = object?.type === "ObjectExpression" ? object.properties : [];
    return properties.findLast((each) => "key" in each && !each.computed && textOf(each.key) === names[rowIndex]);
  };
}

/** For rows in a tagged template. `starts` has the index of each row's first cell. */
export function inTemplate(starts: readonly number[]): FindRow {
  return (call, rowIndex) => ("quasi" in call ? call.quasi.expressions[starts[rowIndex] ?? -1] : undefined);
}

function literalPosition({ position }: CallSite, rowIndex: number, findRow: FindRow): Position | undefined {
  const index = position && callIndexOf(position.file);
  if (!index) return undefined;
  // Source maps get the line of a call right, and its column only roughly.
  const distance = (call: Call): number => Math.abs((calleeOf(call).loc?.end.column ?? 0) - position.column);
  const calls = index.callsAt(position.line).toSorted((a, b) => distance(a) - distance(b));
  const start = calls.map((call) => findRow(call, rowIndex, index)).find(Boolean)?.loc?.start;
  return start && { file: position.file, line: start.line, column: start.column + 1 };
}

/** Rows before the first spread and after the last are known. Those between get the line of the first spread. */
function itemAt(items: readonly (Node | null)[], rowIndex: number, length: number): ReturnType<FindRow> {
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
