import { print } from "../../../base/text/print";
import { didYouMean } from "../../../base/text/suggest";
import { checkMarkSpelling, MARKS } from "../../marks";
import { lostOptional, misspeltOptional, type Field } from "../options/fields";
import type { ReadOptions } from "../options/read-options";
import type { DataFile } from "../text/data-file";
import { normalizeName, type Header } from "./header";

export interface Column extends Field {
  /** Its index in a row, from 0. */
  readonly at: number;
}

export interface Columns {
  /** Those that become cells, marks included. */
  readonly kept: readonly Column[];
  /** Those that `fields` leaves out. */
  readonly others: readonly Column[];
  /** The index of the one that names a row. */
  readonly nameAt: number | undefined;
  /** The header's names, trimmed, up to the last that is not empty. */
  readonly names: readonly string[];
}

export function readColumns(header: Header, { fields, wanted, nameField }: ReadOptions, file: DataFile): Columns {
  const errorFor = (problem: string): Error => file.errorAt(header.start, problem);
  const repeated = (name: string): Error =>
    errorFor(`The header has the column ${print(name)} twice. Rename one, or remove it.`);
  const trimmed = header.cells.map((cell) => MARKS.find((mark) => mark === normalizeName(cell)) ?? cell.trim());
  const names = trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
  const all = names.flatMap((name, at): Column[] => (name ? [{ name, at, isOptional: false }] : []));
  const seen = new Set<string>();
  for (const { name } of all) {
    if (seen.has(name)) throw repeated(name);
    seen.add(name);
  }

  const indexOf = (field: string, isOptional = false): number | undefined => {
    const isFree = (name: string): boolean => name === field || !wanted.has(name);
    const [match, other] = all.filter(({ name }) => isFree(name) && normalizeName(name) === normalizeName(field));
    if (other) throw repeated(field);
    if (match || isOptional) return match?.at;
    throw errorFor(`The header lacks the column ${print(field)}.${didYouMean(field, seen)}`);
  };

  const nameAt = nameField === undefined ? undefined : indexOf(nameField);
  // Checked here too, since `fields` would leave a misspelt mark out.
  const source = file.asSource({ offsetOf: () => header.start });
  for (const { name } of all) checkMarkSpelling({ source, number: 1 }, name);

  const found = [...wanted.values()].flatMap((field): Column[] => {
    const at = indexOf(field.name, field.isOptional);
    return at === undefined ? [] : [{ ...field, at }];
  });
  const foundAt = new Map(found.map((column) => [column.at, column]));
  if (!fields) return { kept: all.map((column) => foundAt.get(column.at) ?? column), others: [], nameAt, names };
  const others = all.filter(({ name, at }) => !foundAt.has(at) && at !== nameAt && !MARKS.includes(name));
  for (const { name } of others) {
    const meant = misspeltOptional(name, wanted);
    if (meant === undefined || found.some((column) => column.name === meant)) continue;
    throw errorFor(`The column ${print(name)} ${lostOptional(meant)}`);
  }
  return { kept: [...found, ...all.filter(({ name }) => MARKS.includes(name))], others, nameAt, names };
}
