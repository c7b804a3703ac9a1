import { hasOwn } from "../../../base/objects/built-ins";
import { isList, isRecord } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import { quoteAll } from "../../../base/text/words";
import { MARKS } from "../../row/marks";
import type { Cells } from "../../row/row";
import type { Place } from "../read/tree";
import { NO_GROUP, type Cases, type Surroundings } from "./cases";

const ASK_FOR_FIELDS = 'Name the fields of a case: { fields: ["input", "output"] }.';

/** A mapping from names to cases, to lists of cases, and to groups of the same kind. */
export function addNamedCases(cases: Cases, root: Cells, rootPlace: Place): void {
  const { places, settings } = cases;
  const namesIn = (group: Cells, parent: Place): string[] =>
    places.keysOf(group, parent).filter((key) => isData(key) && !cases.ignores(group[key], { parent, key }));
  const topLevel = namesIn(root, rootPlace);
  const stray = topLevel.find((key) => !isGroupOrCase(root[key]) && !key.startsWith("$"));
  if (stray !== undefined)
    cases.requireMapping(root[stray], { parent: rootPlace, key: stray }, adviceOnStray(root, !settings.fields));
  const fields = new Set(settings.fields ?? fieldsShownBy(topLevel.map((key) => root[key])));
  if (fields.size === 0 && topLevel.some((key) => isRecord(root[key])))
    throw places.errorAt(
      rootPlace,
      `Each entry holds only mappings, so it may be a case or a group. ${ASK_FOR_FIELDS}`,
    );

  const hasField = (entry: unknown): boolean => {
    if (isRecord(entry)) for (const key in entry) if (fields.has(key)) return true;
    return false;
  };
  const refusal = (place: NonNullable<Place>, problem: string): Error =>
    places.errorAt(place, `The entry ${print(place.key)} ${problem}`);

  const addGroup = (group: Cells, names: string[], place: Place, outer: Surroundings): void => {
    const around = cases.enter(marksOf(group), place, outer);
    for (const key of names) addEntry(group[key], { parent: place, key }, around);
  };

  const addEntry = (entry: unknown, place: NonNullable<Place>, around: Surroundings): void => {
    if (hasField(entry)) return addCase(entry as Cells, place, around);
    if (!isList(entry)) cases.requireMapping(entry, place);
    if (!Object.keys(entry).some(isData)) throw refusal(place, "is empty. Give it fields or cases, or remove it.");
    cases.noteGroup(place);
    if (isList(entry)) return cases.addList(entry, place, cases.enter({}, place, around));
    if (!Object.values(entry).some((value) => isRecord(value) || (isList(value) && value.some(isRecord)))) {
      const advice = "Correct its keys, or leave it out with `ignore`.";
      throw refusal(
        place,
        `has none of the fields ${quoteAll([...fields].slice(0, 20))}, and holds no cases. ${advice}`,
      );
    }
    addGroup(entry, namesIn(entry, place), place, around);
  };

  const addCase = (entry: Cells, place: NonNullable<Place>, around: Surroundings): void => {
    // Read as one case, a group would lose its cases without a word.
    if (settings.fields) refuseHiddenCase(entry, place, settings.fields);
    else if (every(entry, hasField) && Object.keys(entry).some((key) => isData(key) && !fields.has(key)))
      throw refusal(place, `may be a case, or a group with a case that is named like a field. ${ASK_FOR_FIELDS}`);
    cases.add(entry, place, around);
  };

  /** A case that is indented too far would be left out, as one more field of the case above it. */
  const refuseHiddenCase = (entry: Cells, parent: Place, required: readonly string[]): void => {
    for (const key in entry) {
      if (settings.wanted.has(key) || !holdsCase(entry[key], required)) continue;
      const advice = "Indent it less or, if it is data, list it in `fields`.";
      throw places.errorAt({ parent, key }, `${print(key)} seems to be a case inside another case. ${advice}`);
    }
  };

  addGroup(root, topLevel, rootPlace, NO_GROUP);
}

/** Whether `value` is a mapping with all the fields, or has one inside it. */
export function holdsCase(value: unknown, fields: readonly string[], { inLists = false } = {}): boolean {
  if (isRecord(value) && fields.every((field) => hasOwn(value, field))) return true;
  const isHolder = isRecord(value) || (inLists && isList(value));
  return isHolder && Object.values(value).some((inner) => holdsCase(inner, fields, { inLists }));
}

function isData(key: string): boolean {
  return !MARKS.includes(key);
}

function isGroupOrCase(value: unknown): boolean {
  return isRecord(value) || isList(value);
}

/** A value at the top that is no case may be a field: of a suite, or of the file's one case. */
function adviceOnStray(root: Cells, lacksFields: boolean): string {
  const list = Object.entries(root).find(([, value]) => isList(value) && value.some(isRecord));
  if (list) return `If the cases under ${print(list[0])} inherit it, pass { rows: ${print(list[0])} }. `;
  return lacksFields ? "If the file is one case, pass `fields`. " : "";
}

function every(entry: Cells, isWanted: (value: unknown) => boolean): boolean {
  for (const key in entry) if (!isWanted(entry[key]) && isData(key)) return false;
  return true;
}

/** Besides the marks, these are the keys that may be misspelt ones. */
function marksOf(group: Cells): Cells {
  const keys = Object.keys(group).filter((key) => key.startsWith("$") && !isRecord(group[key]));
  return Object.fromEntries(keys.map((key) => [key, group[key]]));
}

/** An item of a list, and an entry that holds anything but mappings, can only be a case. */
function fieldsShownBy(entries: unknown[]): Set<string> {
  const fields = new Set<string>();
  for (const entry of entries) {
    const shown = isList(entry) ? entry.filter(isRecord) : isRecord(entry) && !every(entry, isRecord) ? [entry] : [];
    for (const each of shown) for (const key in each) fields.add(key);
  }
  for (const mark of MARKS) fields.delete(mark);
  return fields;
}
