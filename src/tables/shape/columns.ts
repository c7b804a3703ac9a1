import { MARKS, withMarksRead } from "../row/marks";
import { print } from "../../text/print";
import { didYouMean } from "../../text/suggest";
import type { DataFile } from "../read/data-file";
import type { Conversion, Shape } from "../options/file-options";
import { loosely, type Header } from "./header";

export interface Column {
  readonly field: string;
  /** Its place in a row, from 0. */
  readonly at: number;
  readonly conversion?: Conversion | undefined;
}

export interface Columns {
  /** Those that become cells, marks included. */
  readonly kept: readonly Column[];
  /** The place of the one that names a row. */
  readonly nameAt: number | undefined;
  /** The header's names, trimmed, up to the last that is not empty. */
  readonly names: readonly string[];
}

export function columnsOf(header: Header, { fields, nameKey }: Shape, file: DataFile): Columns {
  const refusal = (problem: string): Error => file.errorAt(header.start, problem);
  const repeated = (name: string): Error =>
    refusal(`The header has the column ${print(name)} twice. Rename one, or remove it.`);
  const trimmed = header.cells.map((cell) => MARKS.find((mark) => mark === loosely(cell)) ?? cell.trim());
  const names = trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
  const all = names.map((field, at) => ({ field, at })).filter(({ field }) => field !== "");
  const seen = new Set<string>();
  for (const { field } of all) {
    if (seen.has(field)) throw repeated(field);
    seen.add(field);
  }

  const placeOf = (wanted: string): number => {
    const isFree = (name: string): boolean => name === wanted || !fields?.has(name);
    const [match, other] = all.filter(({ field }) => isFree(field) && loosely(field) === loosely(wanted));
    if (other) throw repeated(wanted);
    if (match) return match.at;
    throw refusal(`The header lacks the column ${print(wanted)}.${didYouMean(wanted, seen)}`);
  };

  const nameAt = nameKey === undefined ? undefined : placeOf(nameKey);
  // A misspelt mark is refused at the header, also where `fields` would leave it out.
  const cells = Object.fromEntries(all.map(({ field }) => [field, null]));
  withMarksRead({ cells, source: file.asSource(() => header.start), number: 1 });
  if (!fields) return { kept: all, nameAt, names };
  const wanted = Array.from(fields, ([field, conversion]) => ({ field, at: placeOf(field), conversion }));
  return { kept: [...wanted, ...all.filter(({ field }) => MARKS.includes(field))], nameAt, names };
}
