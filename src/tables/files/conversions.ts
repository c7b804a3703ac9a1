import { messageOf } from "../../base/errors/amend";
import { typeTagOf } from "../../base/objects/type-checks";
import { cut, print } from "../../base/text/print";
import { copyData } from "../../contents/copy";
import { discardIfPromise, SYNC_ONLY } from "../promises";
import { parseJson } from "./json/read";
import { exactForm, InexactNumber } from "./numbers";
import type { Conversion } from "./options/fields";

/** Why a cell does not convert. It follows `The field "price" holds "abc", which`. */
export class ConversionError extends Error {}

export type Converter<Cell> = (cell: Cell) => unknown;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The problem to report for what a converter threw. */
export function conversionProblem(subject: string, cell: unknown, error: unknown): string {
  const reason =
    error instanceof ConversionError ? error.message : `its conversion refused: ${cut(messageOf(error), 500)}`;
  return `${subject} holds ${print(cell, 80)}, which ${reason}`;
}

/** For a CSV cell that is not empty. */
export function fromText(conversion: Exclude<Conversion, "string">, exactNumbers: boolean): Converter<string> {
  if (typeof conversion === "function") return (cell) => checked(conversion(cell), cell);
  const convert = { number: numberFrom, boolean: booleanFrom, json: jsonFrom }[conversion];
  return (cell) => convert(cell, exactNumbers);
}

/** For a YAML or JSON value, which has a type already. */
export function fromValue(conversion: Conversion | undefined, exactNumbers: boolean): Converter<unknown> {
  if (conversion === undefined || conversion === "json") return (cell) => cell;
  if (typeof conversion === "function") return (cell) => checked(conversion(copyData(cell)), cell);
  return (cell) => {
    if (cell === null || typeof cell === conversion) return cell;
    if (cell instanceof InexactNumber && typeof cell.value === conversion) return cell.value;
    // The file may say 007 or 1.10, which the number no longer shows.
    if (conversion === "string") throw new ConversionError("is no text. Put it in quotes.");
    return fromText(conversion, exactNumbers)(typeof cell === "string" || typeof cell === "bigint" ? String(cell) : "");
  };
}

function numberFrom(cell: string, exactNumbers: boolean): number {
  const text = cell.trim().replace("\u2212", "-");
  if (DECIMAL.test(text)) {
    if (!exactNumbers || exactForm(text) === undefined) return +text;
    throw new ConversionError('has more digits than a number keeps. Convert it with BigInt, or keep it as "string".');
  }
  if (/^([+-]?Infinity|NaN)$/.test(text)) return +text;
  throw new ConversionError(
    /^[+-]?\d+,\d+$/.test(text)
      ? "is ambiguous: the comma may mark decimals or thousands. Write a decimal point, and no thousands separator."
      : "is no number. Write it like -1234.5, with no unit or thousands separator, or convert it with a function.",
  );
}

function booleanFrom(cell: string): boolean {
  const word = cell.trim().toLowerCase();
  if (word === "true" || word === "false") return word === "true";
  throw new ConversionError("is no boolean. Write true or false, or convert it with a function.");
}

function jsonFrom(cell: string, exactNumbers: boolean): unknown {
  const errorFor = (_: number, problem: string): Error => new ConversionError(`does not read as JSON. ${problem}`);
  const { root, isInexact } = parseJson(cell, errorFor, exactNumbers);
  if (!isInexact) return root;
  throw new ConversionError(
    "has more digits than a number keeps. Put the number in quotes, or pass { bigints: false }.",
  );
}

/** Checks what a user's conversion gave. `Number` and `new Date` do not throw on bad text, but give an invalid value. */
function checked(result: unknown, cell: unknown): unknown {
  if (discardIfPromise(result)) throw new ConversionError(`became a promise, ${SYNC_ONLY} Remove \`async\`.`);
  const isInvalid = (typeof result === "number" || typeTagOf(result) === "Date") && Number.isNaN(Number(result));
  if (!isInvalid || String(cell) === "NaN") return result;
  throw new ConversionError(`its conversion turned into ${String(result)}. Correct the cell, or the conversion.`);
}
