import { setField } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import { MARKS } from "../../row/marks";
import type { Cells, Row } from "../../row/row";
import { isBlank } from "../read/sheet";
import type { Column } from "../shape/columns";
import type { Grid } from "../shape/grid";
import { conversionProblem, fromText, type Converter } from "./conversions";
import { withDecimalCommas } from "./decimals";

export function rowsFromGrid(grid: Grid, isExact: boolean): Row[] {
  const { source, problemOf, errorAt } = grid;
  const { kept, others, nameAt } = grid.columns;
  const columns = kept.map((column) => ({ ...column, convert: cellConverter(column, grid, isExact) }));

  return grid.records.map((record, index) => {
    const problem = problemOf(record);
    if (problem) throw errorAt(index, problem);
    const cells: Cells = {};
    for (const { name, at, convert, isOptional } of columns) {
      const cell = record[at] as string;
      try {
        const value = convert(cell);
        if (!isOptional || (value !== undefined && cell !== "")) setField(cells, name, value);
      } catch (error) {
        throw errorAt(index, conversionProblem(`The column ${print(name)}`, cell, error));
      }
    }
    const name = (nameAt !== undefined && record[nameAt]?.trim()) || undefined;
    const row = { cells, source, number: index + 1, name };
    return others.length === 0 ? row : { ...row, leftOut: filledAmong(others, record) };
  });
}

function filledAmong(columns: readonly Column[], record: readonly string[]): string[] {
  return columns.filter(({ at }) => record[at] !== "").map(({ name }) => name);
}

/** An empty cell is `undefined` unless it is text. Spaces may mean something to a function, but are no number. */
function cellConverter({ name, at, conversion }: Column, grid: Grid, isExact: boolean): Converter<string> {
  if (MARKS.includes(name)) return (cell) => (isBlank(cell) ? undefined : cell);
  if (conversion === undefined || conversion === "string") return (cell) => cell;
  const convert = conversion === "number" ? numberConverter(at, grid, isExact) : fromText(conversion, isExact);
  if (typeof conversion === "function") return (cell) => (cell === "" ? undefined : convert(cell));
  return (cell) => (isBlank(cell) ? undefined : convert(cell));
}

function numberConverter(at: number, { header, records }: Grid, isExact: boolean): Converter<string> {
  const column = (): string[] => records.map((record) => record[at] ?? "");
  // Semicolons are a sign of decimal commas, while tabs are used everywhere.
  const { delimiter } = header.dialect;
  const mayHaveCommas = delimiter === ";" || (delimiter === "\t" && column().some((cell) => cell.includes(",")));
  const convert = fromText("number", isExact);
  return mayHaveCommas ? withDecimalCommas(column, convert) : convert;
}
