import { print } from "../../../base/text/print";
import { didYouMean } from "../../../base/text/suggest";
import { MARKS, withMarksRead } from "../../row/marks";
import { optionalLike, type Field } from "../options/fields";
import type { Settings } from "../options/settings";
import type { DataFile } from "../read/data-file";
import { loosely, type Header } from "./header";

export interface Column extends Field {
  /** Its place in a row, from 0. */
  readonly at: number;
}

export interface Columns {
  /** Those that become cells, marks included. */
  readonly kept: readonly Column[];
  /** Those that `fields` leaves out. */
  readonly others: readonly Column[];
  /** The place of the one that names a row. */
  readonly nameAt: number | undefined;
  /** The header's names, trimmed, up to the last that is not empty. */
  readonly names: readonly string[];
}

export function columnsOf(header: Header, { fields, wanted, nameKey }: Settings, file: DataFile): Columns {
  const refusal = (problem: string): Error => file.errorAt(header.start, problem);
  const repeated = (name: string): Error =>
    refusal(`The header has the column ${print(name)} twice. Rename one, or remove it.`);
  const trimmed = header.cells.map((cell) => MARKS.find((mark) => mark === loosely(cell)) ?? cell.trim());
  const names = trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
  const all = names.flatMap((name, at): Column[] =>
    name ? [{ name, at, conversion: undefined, isOptional: false }] : [],
  );
  const seen = new Set<string>();
  for (const { name } of all) {
    if (seen.has(name)) throw repeated(name);
    seen.add(name);
  }

  const placeOf = (field: string, isOptional = false): number | undefined => {
    const isFree = (name: string): boolean => name === field || !wanted.has(name);
    const [match, other] = all.filter(({ name }) => isFree(name) && loosely(name) === loosely(field));
    if (other) throw repeated(field);
    if (match || isOptional) return match?.at;
    throw refusal(`The header lacks the column ${print(field)}.${didYouMean(field, seen)}`);
  };

  const nameAt = nameKey === undefined ? undefined : placeOf(nameKey);
  // A misspelt mark is refused at the header, also where `fields` would leave it out.
  const cells = Object.fromEntries(all.map(({ name }) => [name, null]));
  withMarksRead({ cells, source: file.asSource({ offsetOf: () => header.start }), number: 1 });

  const found = [...wanted.values()].flatMap((field): Column[] => {
    const at = placeOf(field.name, field.isOptional);
    return at === undefined ? [] : [{ ...field, at }];
  });
  const foundAt = new Map(found.map((column) => [column.at, column]));
  if (!fields) return { kept: all.map((column) => foundAt.get(column.at) ?? column), others: [], nameAt, names };
  const others = all.filter(({ name, at }) => !foundAt.has(at) && at !== nameAt && !MARKS.includes(name));
  for (const { name } of others) {
    const meant = optionalLike(name, wanted);
    if (meant !== undefined && !found.some((column) => column.name === meant))
      throw refusal(
        `The column ${print(name)} would be left out. Correct it to ${print(meant)}, or list it in \`optional\`.`,
      );
  }
  return { kept: [...found, ...all.filter(({ name }) => MARKS.includes(name))], others, nameAt, names };
}
