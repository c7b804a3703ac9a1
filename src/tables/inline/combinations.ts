import { CallSite } from "../../base/errors/call-site";
import { misuse, requireAtMost, wrongArgument } from "../../base/errors/misuse";
import { isCollection, isList, isRecord } from "../../base/objects/type-checks";
import { print } from "../../base/text/print";
import { MAX_ROWS, requireRowCount, type Row } from "../row";
import { requireNonPromise, rowsUnderColumns } from "./literals";
import { coverPairs } from "./pairwise";
import { inlineSource } from "./row-lines";

export function productRows(args: unknown[]): Row[] {
  return combine("where.product", args, (sizes) => {
    const total = sizes.reduce((rows, size) => rows * BigInt(size), 1n);
    requireRowCount("where.product", total, "Use fewer values, or where.pairwise.");
    const strides = sizes.map((_, column) => sizes.slice(column + 1).reduce((rows, size) => rows * size, 1));
    return Array.from({ length: Number(total) }, (_, row) =>
      sizes.map((size, column) => Math.floor(row / (strides[column] ?? 1)) % size),
    );
  });
}

export function pairwiseRows(args: unknown[]): Row[] {
  return combine("where.pairwise", args, (sizes) => {
    const [largest = 1, second = 1] = sizes.toSorted((a, b) => b - a);
    requireRowCount("where.pairwise", largest * second, "Use fewer values in its two longest columns.");
    return coverPairs(sizes);
  });
}

/** @param choose Gives each row as an index into the values of each column. */
function combine(call: string, args: unknown[], choose: (sizes: number[]) => number[][]): Row[] {
  requireAtMost(call, 1, args, "Put all the columns in one object.");
  const [columns] = args;
  requireNonPromise(columns);
  if (!isRecord(columns) || Object.keys(columns).length === 0) {
    throw wrongArgument(call, "an object with a list of values for each column", columns);
  }
  const names = Object.keys(columns);
  const values = names.map((name) => valuesOf(call, name, columns[name]));
  const indexes = choose(values.map(({ length }) => length));
  const lists = indexes.map((row) => row.map((index, column) => values[column]?.[index]));
  return rowsUnderColumns(names, lists, inlineSource(new CallSite()));
}

function valuesOf(call: string, column: string, choices: unknown): readonly unknown[] {
  requireNonPromise(choices);
  if (!isCollection(choices)) throw wrongArgument(call, `a list of values for the column ${print(column)}`, choices);
  const values = isList(choices) ? choices : firstOf(choices, MAX_ROWS + 1);
  if (values.length > 0) return values;
  throw misuse(
    `The column ${print(column)} of ${call} is empty, so the table has no rows. Give it a value, or remove it.`,
  );
}

/** An iterable may never end. */
function firstOf(choices: Iterable<unknown>, limit: number): unknown[] {
  const values: unknown[] = [];
  for (const value of choices) if (values.push(value) === limit) break;
  return values;
}
