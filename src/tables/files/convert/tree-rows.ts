import { getOrCreate } from "../../../base/modules/state";
import { hasOwn } from "../../../base/objects/built-ins";
import { isList, isRecord, setField } from "../../../base/objects/type-checks";
import { cut, print } from "../../../base/text/print";
import { nearest } from "../../../base/text/suggest";
import { MARKS, withMarksRead } from "../../row/marks";
import type { Cells, Row } from "../../row/row";
import { optionalLike, type Field } from "../options/fields";
import type { Settings } from "../options/settings";
import type { DataFile } from "../read/data-file";
import { InexactNumber } from "../read/numbers";
import type { Place, Tree } from "../read/tree";
import { Places } from "../shape/places";
import { findCases } from "../shape/tree-cases";
import { conversionProblem, fromValue, type Converter } from "./conversions";

export function rowsFromTree(file: DataFile, tree: Tree, settings: Settings): Row[] {
  const places = new Places(file, tree.outline);
  const picker = new Picker(places, settings, tree.isInexact ?? false);
  const rows: Row[] = [];
  findCases(tree, places, settings, (row, place) => rows.push(picker.pick(row, place)));
  return rows;
}

/** Keeps the wanted fields of each case, converted. */
class Picker {
  private readonly fields: (Field & { convert: Converter<unknown> })[];
  private readonly optionalsLike = new Map<string, string | undefined>();

  constructor(
    private readonly places: Places,
    private readonly settings: Settings,
    private readonly isInexact: boolean,
  ) {
    const { wanted, isExact } = settings;
    this.fields = Array.from(wanted.values(), (field) => ({ ...field, convert: fromValue(field.conversion, isExact) }));
  }

  pick(row: Row, place: Place): Row {
    const [entry, keepsAll] = [row.cells, !this.settings.fields];
    if (this.isInexact) this.refuseInexactFields(entry, place);
    if (keepsAll && this.fields.length === 0) return row;
    const cells: Cells = keepsAll ? { ...entry } : {};
    for (const { name, convert, isOptional } of this.fields) {
      if (!hasOwn(entry, name)) {
        if (isOptional) continue;
        throw this.lacking(entry, place, name);
      }
      try {
        setField(cells, name, convert(entry[name]));
      } catch (error) {
        const problem = conversionProblem(`The field ${print(name)}`, entry[name], error);
        throw this.places.errorAt({ parent: place, key: name }, problem);
      }
    }
    return { ...row, cells, leftOut: keepsAll ? undefined : this.sortOthers(row, cells, place) };
  }

  /** Adds the marks to `cells`, and gives the keys that are left out. */
  private sortOthers(row: Row, cells: Cells, place: Place): string[] | undefined {
    const { wanted, nameKey } = this.settings;
    let leftOut: string[] | undefined;
    for (const key in row.cells) {
      if (wanted.has(key) || key === nameKey) continue;
      if (MARKS.includes(key)) {
        cells[key] = row.cells[key];
        continue;
      }
      // A misspelt mark or optional field is refused, not left out with the other keys.
      if (key.startsWith("$")) withMarksRead({ ...row, cells: { [key]: null } });
      const meant = getOrCreate(this.optionalsLike, key, () => optionalLike(key, wanted));
      if (meant !== undefined && !hasOwn(cells, meant)) {
        const advice = `Correct it to ${print(meant)}, or list it in \`optional\`.`;
        throw this.places.errorAt({ parent: place, key }, `The key ${print(key)} would be left out. ${advice}`);
      }
      (leftOut ??= []).push(key);
    }
    return leftOut;
  }

  private refuseInexactFields(entry: Cells, parent: Place): void {
    const { fields, wanted } = this.settings;
    for (const key in entry) {
      const [value, field] = [entry[key], wanted.get(key)];
      // YAML gives text for a number that is too large, and there text is wanted.
      if (field?.conversion === "string" && value instanceof InexactNumber) continue;
      if (field || !fields) this.refuseInexact(value, { parent, key });
    }
  }

  private refuseInexact(value: unknown, parent: Place): void {
    if (isList(value)) value.forEach((item, key) => this.refuseInexact(item, { parent, key }));
    else if (isRecord(value)) for (const key in value) this.refuseInexact(value[key], { parent, key });
    if (!(value instanceof InexactNumber)) return;
    throw this.places.errorAt(
      parent,
      `The number ${cut(value.text, 80)} would become ${Number(value.text)}. ` +
        "Put it in quotes, or pass { bigints: false } to take numbers as the parser gives them.",
    );
  }

  private lacking(entry: Cells, place: Place, field: string): Error {
    const subject = typeof place?.key === "string" ? `The case ${print(place.key)}` : "This case";
    const others = Object.keys(entry).filter((key) => !this.settings.wanted.has(key));
    const typo = nearest(field, others);
    const advice =
      typo === undefined ? "Add it, or move it from `fields` to `optional`." : `Is ${print(typo)} meant to be it?`;
    return this.places.errorAt(place, `${subject} lacks the field ${print(field)}. ${advice}`);
  }
}
