import { hasOwn } from "../../../base/objects/built-ins";
import { isList, isRecord } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import { quoteAll } from "../../../base/text/words";
import { MARKS } from "../../marks";
import type { Cells } from "../../row";
import { NO_GROUP, type CaseCollector, type GroupContext } from "./collector";
import type { Address } from "./tree";

const ASK_FOR_FIELDS = 'Name the fields of a case: { fields: ["input", "output"] }.';
const ONLY_MAPPINGS = `Each entry holds only mappings, so it may be a case or a group. ${ASK_FOR_FIELDS}`;

/** A mapping from names to cases, to lists of cases, and to groups of the same kind. */
export function addNamedCases(cases: CaseCollector, root: Cells, rootAddress: Address): void {
  const { locator, options } = cases;
  const namesIn = (group: Cells, parent: Address): string[] =>
    locator.keysOf(group, parent).filter((key) => isData(key) && !cases.ignores(group[key], { parent, key }));
  const topLevel = namesIn(root, rootAddress);
  const stray = topLevel.find((key) => !isRecord(root[key]) && !isList(root[key]) && !key.startsWith("$"));
  if (stray !== undefined)
    cases.requireMapping(root[stray], { parent: rootAddress, key: stray }, adviceOnStray(root, !options.fields));
  const fields = new Set(options.fields ?? fieldsShownBy(topLevel.map((key) => root[key])));
  if (fields.size === 0 && topLevel.some((key) => isRecord(root[key])))
    throw locator.errorAt(rootAddress, ONLY_MAPPINGS);

  const hasField = (entry: unknown): boolean => {
    if (isRecord(entry)) for (const key in entry) if (fields.has(key)) return true;
    return false;
  };
  const errorFor = (address: NonNullable<Address>, problem: string): Error =>
    locator.errorAt(address, `The entry ${print(address.key)} ${problem}`);

  const addGroup = (group: Cells, names: string[], address: Address, outer: GroupContext): void => {
    const context = cases.enter(marksOf(group), address, outer);
    for (const key of names) addEntry(group[key], { parent: address, key }, context);
  };

  const addEntry = (entry: unknown, address: NonNullable<Address>, context: GroupContext): void => {
    if (hasField(entry)) return addCase(entry as Cells, address, context);
    if (!isList(entry)) cases.requireMapping(entry, address);
    else if (cases.isListCase(entry, address)) return cases.add(entry, address, context);
    if (!Object.keys(entry).some(isData)) throw errorFor(address, "is empty. Give it fields or cases, or remove it.");
    cases.noteGroup(address);
    if (isList(entry)) return cases.addList(entry, address, cases.enter({}, address, context));
    if (
      !Object.values(entry).some(
        (value) => isRecord(value) || (isList(value) && (options.positions ?? value.some(isRecord))),
      )
    ) {
      const problem = `has none of the fields ${quoteAll([...fields].slice(0, 20))}, and holds no cases.`;
      throw errorFor(address, `${problem} Correct its keys, or leave it out with \`ignore\`.`);
    }
    addGroup(entry, namesIn(entry, address), address, context);
  };

  const addCase = (entry: Cells, address: NonNullable<Address>, context: GroupContext): void => {
    // Read as one case, a group would lose its cases without a word.
    if (options.fields) requireNoNestedCase(entry, address, options.fields);
    else if (everyField(entry, hasField) && Object.keys(entry).some((key) => isData(key) && !fields.has(key)))
      throw errorFor(address, `may be a case, or a group with a case that is named like a field. ${ASK_FOR_FIELDS}`);
    cases.add(entry, address, context);
  };

  /** A case that is indented too far would be left out, as one more field of the case above it. */
  const requireNoNestedCase = (entry: Cells, parent: Address, required: readonly string[]): void => {
    for (const key in entry) {
      if (options.wanted.has(key) || !containsCase(entry[key], required)) continue;
      const advice = "Indent it less or, if it is data, list it in `fields`.";
      throw locator.errorAt({ parent, key }, `${print(key)} seems to be a case inside another case. ${advice}`);
    }
  };

  addGroup(root, topLevel, rootAddress, NO_GROUP);
}

/** Whether `value` is a mapping with all the fields, or has one inside it. */
export function containsCase(value: unknown, fields: readonly string[], { inLists = false } = {}): boolean {
  if (isRecord(value) && fields.every((field) => hasOwn(value, field))) return true;
  const isHolder = isRecord(value) || (inLists && isList(value));
  return isHolder && Object.values(value).some((inner) => containsCase(inner, fields, { inLists }));
}

function isData(key: string): boolean {
  return !MARKS.includes(key);
}

/** Advice on a plain value at the top of the file. It may be a field of a suite, or of the file's one case. */
function adviceOnStray(root: Cells, lacksFields: boolean): string {
  const list = Object.entries(root).find(([, value]) => isList(value) && value.some(isRecord));
  if (list) return `If the cases under ${print(list[0])} inherit it, pass { rows: ${print(list[0])} }. `;
  return lacksFields ? "If the file is one case, pass `fields`. " : "";
}

function everyField(entry: Cells, isWanted: (value: unknown) => boolean): boolean {
  for (const key in entry) if (!isWanted(entry[key]) && isData(key)) return false;
  return true;
}

/** A group's marks, and its keys that may be misspelt marks. */
function marksOf(group: Cells): Cells {
  const keys = Object.keys(group).filter((key) => key.startsWith("$") && !isRecord(group[key]));
  return Object.fromEntries(keys.map((key) => [key, group[key]]));
}

/** Infers the fields from the entries that can only be cases: list items, and mappings that hold a plain value. */
function fieldsShownBy(entries: unknown[]): Set<string> {
  const fields = new Set<string>();
  for (const entry of entries) {
    const shown = isList(entry)
      ? entry.filter(isRecord)
      : isRecord(entry) && !everyField(entry, isRecord)
        ? [entry]
        : [];
    for (const each of shown) for (const key in each) fields.add(key);
  }
  for (const mark of MARKS) fields.delete(mark);
  return fields;
}
