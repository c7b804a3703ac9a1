import { getOrCreate } from "../../../base/modules/state";
import { hasOwn } from "../../../base/objects/built-ins";
import { isList, isRecord, setField } from "../../../base/objects/type-checks";
import { cut, print } from "../../../base/text/print";
import { nearest } from "../../../base/text/suggest";
import type { Warning } from "../../../failures/warnings";
import { checkMarkSpelling, MARKS } from "../../marks";
import type { Cells, Row } from "../../row";
import { conversionProblem, fromValue, type Converter } from "../conversions";
import { InexactNumber } from "../numbers";
import { lostOptional, misspeltOptional, type Field } from "../options/fields";
import type { ReadOptions } from "../options/read-options";
import type { DataFile } from "../text/data-file";
import { CaseCollector } from "./collector";
import { findCases } from "./find-cases";
import { LeftOut } from "./left-out";
import { Locator } from "./locator";
import type { Address, Tree } from "./tree";

export function casesInTree(file: DataFile, tree: Tree, options: ReadOptions): { rows: Row[]; warnings: Warning[] } {
  const locator = new Locator(file, tree.outline);
  const leftOut = new LeftOut(locator, tree.lostValues ?? [], options.fields ?? []);
  const picker = new FieldPicker(locator, leftOut, options, tree.isInexact ?? false);
  const rows: Row[] = [];
  findCases(
    tree,
    new CaseCollector(locator, leftOut, options, tree, (row, address) => rows.push(picker.pick(row, address))),
  );
  return { rows, warnings: leftOut.warnings(rows.length) };
}

/** Keeps the wanted fields of each case, converted. */
class FieldPicker {
  private readonly fields: (Field & { convert: Converter<unknown> })[];
  private readonly misspeltOptionals = new Map<string, string | undefined>();

  constructor(
    private readonly locator: Locator,
    private readonly leftOut: LeftOut,
    private readonly options: ReadOptions,
    private readonly isInexact: boolean,
  ) {
    const { wanted, exactNumbers } = options;
    this.fields = Array.from(wanted.values(), (field) => ({
      ...field,
      convert: fromValue(field.conversion, exactNumbers),
    }));
  }

  pick(row: Row, address: Address): Row {
    const [entry, keepsAll] = [row.cells, !this.options.fields];
    if (this.isInexact) this.requireExactFields(entry, address);
    if (keepsAll && this.fields.length === 0) return row;
    const cells: Cells = keepsAll ? { ...entry } : {};
    for (const { name, convert, isOptional } of this.fields) {
      if (!hasOwn(entry, name)) {
        if (isOptional) continue;
        throw this.missingField(entry, address, name);
      }
      try {
        setField(cells, name, convert(entry[name]));
      } catch (error) {
        const problem = conversionProblem(`The field ${print(name)}`, entry[name], error);
        throw this.locator.errorAt({ parent: address, key: name }, problem);
      }
    }
    return { ...row, cells, leftOut: keepsAll ? undefined : this.splitOtherKeys(row, cells, address) };
  }

  /** Adds the marks to `cells`, and gives the keys that are left out. */
  private splitOtherKeys(row: Row, cells: Cells, address: Address): string[] | undefined {
    const { wanted, nameField } = this.options;
    let leftOut: string[] | undefined;
    for (const key in row.cells) {
      if (wanted.has(key) || key === nameField) continue;
      if (MARKS.includes(key)) {
        cells[key] = row.cells[key];
        continue;
      }
      // A misspelt mark or optional field is an error, since it would otherwise be left out in silence.
      checkMarkSpelling(row, key);
      const meant = getOrCreate(this.misspeltOptionals, key, () => misspeltOptional(key, wanted));
      if (meant !== undefined && !hasOwn(cells, meant))
        throw this.locator.errorAt({ parent: address, key }, `The key ${print(key)} ${lostOptional(meant)}`);
      (leftOut ??= []).push(key);
      this.leftOut.addKey(row.cells, address, key);
    }
    return leftOut;
  }

  private requireExactFields(entry: Cells, parent: Address): void {
    const { fields, wanted } = this.options;
    for (const key in entry) {
      const [value, field] = [entry[key], wanted.get(key)];
      // YAML gives text for a number that is too large, and there text is wanted.
      if (field?.conversion === "string" && value instanceof InexactNumber) continue;
      if (field || !fields) this.requireExact(value, { parent, key });
    }
  }

  private requireExact(value: unknown, parent: Address): void {
    if (isList(value)) value.forEach((item, key) => this.requireExact(item, { parent, key }));
    else if (isRecord(value)) for (const key in value) this.requireExact(value[key], { parent, key });
    if (!(value instanceof InexactNumber)) return;
    throw this.locator.errorAt(
      parent,
      `The number ${cut(value.text, 80)} would become ${Number(value.text)}. ` +
        "Put it in quotes, or pass { bigints: false } to take numbers as the parser gives them.",
    );
  }

  private missingField(entry: Cells, address: Address, field: string): Error {
    const subject = typeof address?.key === "string" ? `The case ${print(address.key)}` : "This case";
    const others = Object.keys(entry).filter((key) => !this.options.wanted.has(key));
    const typo = nearest(field, others);
    const advice =
      typo === undefined ? "Add it, or move it from `fields` to `optional`." : `Is ${print(typo)} meant to be it?`;
    const place = typo === undefined ? address : { parent: address, key: typo };
    return this.locator.errorAt(place, `${subject} lacks the field ${print(field)}. ${advice}`);
  }
}
