import type { CallSite } from "../../errors/call-site";
import type { Position } from "../../errors/frames";
import type { Source } from "../row";
import { literalBehind, outlineOf, type Node, type Outline } from "./syntax";

/** Finds a row in a call, if that call has the shape of the table. */
export type RowFinder = (call: Node, rowIndex: number, outline: Outline) => Node | null | undefined;

/** Rows that are written in code. One that is no literal has the line of the call. */
export function codeSource(site: CallSite, find?: RowFinder): Source {
  return {
    kind: "code",
    site,
    locate: (number) => (find && literalPosition(site, number - 1, find)) ?? site.userPosition,
  };
}

function literalPosition({ position }: CallSite, rowIndex: number, find: RowFinder): Position | undefined {
  if (!position) return undefined;
  const outline = outlineOf(position.file);
  // Source maps get the line of a call right, and its column only roughly.
  const distance = (call: Node): number => Math.abs((call.callee ?? call.tag ?? call).loc.end.column - position.column);
  const calls = outline.calls.get(position.line)?.toSorted((a, b) => distance(a) - distance(b));
  const start = calls?.map((call) => find(call, rowIndex, outline)).find(Boolean)?.loc.start;
  return start && { file: position.file, line: start.line, column: start.column + 1 };
}

/** Rows as the `length` items of the list that is the call's argument number `argument`, from 0. */
export function inList(argument: number, length: number): RowFinder {
  return (call, rowIndex, outline) => {
    const items = literalBehind(call.arguments?.[argument], outline)?.elements ?? [];
    const isSpread = (item: Node | null): boolean => item?.type === "SpreadElement";
    const firstSpread = items.findIndex(isSpread);
    if (firstSpread < 0) return items.length === length ? items[rowIndex] : undefined;
    if (rowIndex < firstSpread) return items[rowIndex];
    const fromEnd = items.length - (length - rowIndex);
    return items[fromEnd > items.findLastIndex(isSpread) ? fromEnd : firstSpread];
  };
}

/** Rows as the properties of an object, which JavaScript may list in another order than the written one. */
export function underKeys(names: readonly string[]): RowFinder {
  return (call, rowIndex, outline) =>
    literalBehind(call.arguments?.[0], outline)?.properties?.findLast(
      ({ key, computed }) => key && !computed && String(key.name ?? key.value) === names[rowIndex],
    );
}

/** Rows in a tagged template, each of which starts with the cell at its place in `starts`. */
export function inTemplate(starts: readonly number[]): RowFinder {
  return (call, rowIndex) => call.quasi?.expressions?.[starts[rowIndex] ?? -1];
}
