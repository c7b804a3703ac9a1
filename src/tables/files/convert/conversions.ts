import { ignoreRejection, isThenable } from "../../../base/async/eventually";
import { messageOf } from "../../../base/errors/amend";
import { typeTagOf } from "../../../base/objects/type-checks";
import { cut, print } from "../../../base/text/print";
import { copyData } from "../../../contents/copy";
import type { Conversion } from "../options/fields";
import { parseJson } from "../read/json";
import { exactForm, InexactNumber } from "../read/numbers";

/** Why a cell does not convert. It follows `The field "price" holds "abc", which`. */
export class Unconvertible extends Error {}

export type Converter<Cell> = (cell: Cell) => unknown;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The problem to report for what a converter threw. */
export function conversionProblem(subject: string, cell: unknown, error: unknown): string {
  const reason =
    error instanceof Unconvertible ? error.message : `its conversion refused: ${cut(messageOf(error), 500)}`;
  return `${subject} holds ${print(cell, 80)}, which ${reason}`;
}

/** For a CSV cell that is not empty. */
export function fromText(conversion: Exclude<Conversion, "string">, isExact: boolean): Converter<string> {
  if (typeof conversion === "function") return (cell) => checked(conversion(cell), cell);
  const convert = { number: numberFrom, boolean: booleanFrom, json: jsonFrom }[conversion];
  return (cell) => convert(cell, isExact);
}

/** For a YAML or JSON value, which has a type already. */
export function fromValue(conversion: Conversion | undefined, isExact: boolean): Converter<unknown> {
  if (conversion === undefined || conversion === "json") return (cell) => cell;
  if (typeof conversion === "function") return (cell) => checked(conversion(copyData(cell)), cell);
  return (cell) => {
    if (cell === null || typeof cell === conversion) return cell;
    if (cell instanceof InexactNumber && typeof cell.value === conversion) return cell.value;
    // The file may say 007 or 1.10, which the number no longer shows.
    if (conversion === "string") throw new Unconvertible("is no text. Put it in quotes.");
    return fromText(conversion, isExact)(typeof cell === "string" || typeof cell === "bigint" ? String(cell) : "");
  };
}

function numberFrom(cell: string, isExact: boolean): number {
  const text = cell.trim().replace("\u2212", "-");
  if (DECIMAL.test(text)) {
    if (!isExact || exactForm(text) === undefined) return +text;
    throw new Unconvertible('has more digits than a number keeps. Convert it with BigInt, or keep it as "string".');
  }
  if (/^([+-]?Infinity|NaN)$/.test(text)) return +text;
  throw new Unconvertible(
    /^[+-]?\d+,\d+$/.test(text)
      ? "is ambiguous: the comma may mark decimals or thousands. Write a decimal point, and no thousands separator."
      : "is no number. Write it like -1234.5, with no unit or thousands separator, or convert it with a function.",
  );
}

function booleanFrom(cell: string): boolean {
  const word = cell.trim().toLowerCase();
  if (word === "true" || word === "false") return word === "true";
  throw new Unconvertible("is no boolean. Write true or false, or convert it with a function.");
}

function jsonFrom(cell: string, isExact: boolean): unknown {
  const refusal = (_: number, problem: string): Error => new Unconvertible(`does not read as JSON. ${problem}`);
  const { root, isInexact } = parseJson(cell, refusal, isExact);
  if (!isInexact) return root;
  throw new Unconvertible("has more digits than a number keeps. Put the number in quotes, or pass { bigints: false }.");
}

/** `Number` and `new Date` report bad text with a value, where others throw. */
function checked(result: unknown, cell: unknown): unknown {
  if (isThenable(result)) {
    ignoreRejection(result);
    throw new Unconvertible("became a promise, but Jest collects tests synchronously. Remove `async`.");
  }
  const isInvalid = (typeof result === "number" || typeTagOf(result) === "Date") && Number.isNaN(Number(result));
  if (!isInvalid || String(cell) === "NaN") return result;
  throw new Unconvertible(`its conversion turned into ${String(result)}. Correct the cell, or the conversion.`);
}
