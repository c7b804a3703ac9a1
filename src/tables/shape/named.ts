import { MARKS } from "../row/marks";
import type { Cells } from "../row/row";
import { print } from "../../text/print";
import { quoteAll } from "../../text/words";
import { isMapping, type Cases, type Surroundings } from "./cases";
import type { Place } from "../read/tree";

const ASK_FOR_FIELDS = 'Name the fields of a case: { fields: ["input", "output"] }.';

/** A mapping from names to cases, and to groups of the same kind. */
export function addNamedCases(cases: Cases, root: Cells): void {
  const { places, shape } = cases;
  const namesIn = (group: Cells, place: Place): string[] => places.keysOf(group, place).filter(isData);
  const topLevel = namesIn(root, undefined);
  for (const key of topLevel) if (!key.startsWith("$")) cases.requireMapping(root[key], { parent: undefined, key });
  const fields = new Set(shape.fields?.keys() ?? fieldsShownBy(topLevel.map((key) => root[key])));
  if (fields.size === 0 && topLevel.length > 0)
    throw places.errorAt(
      undefined,
      `Each entry holds only mappings, so it may be a case or a group. ${ASK_FOR_FIELDS}`,
    );

  const hasField = (entry: unknown): boolean => {
    if (isMapping(entry)) for (const key in entry) if (fields.has(key)) return true;
    return false;
  };

  const addGroup = (group: Cells, place: Place, outer: Surroundings): void => {
    const around = cases.enter(marksOf(group), place, outer);
    for (const key of namesIn(group, place)) addEntry(group[key], { parent: place, key }, around);
  };

  const addEntry = (entry: unknown, place: NonNullable<Place>, around: Surroundings): void => {
    cases.requireMapping(entry, place);
    const refusal = (problem: string): Error => places.errorAt(place, `The entry ${print(place.key)} ${problem}`);
    if (hasField(entry)) {
      // Read as one case, a group would lose its cases without a word.
      if (!shape.fields && every(entry, hasField) && Object.keys(entry).some((key) => isData(key) && !fields.has(key)))
        throw refusal(`may be a case, or a group with a case that is named like a field. ${ASK_FOR_FIELDS}`);
      if (shape.fields) refuseHiddenCase(entry, place);
      cases.add(entry, place, around);
    } else if (!Object.keys(entry).some(isData)) {
      throw refusal("is empty. Give it fields or cases, or remove it.");
    } else if (Object.values(entry).some(isMapping)) {
      addGroup(entry, place, around);
    } else {
      throw refusal(`has none of the fields ${quoteAll(fields)}, and holds no cases. Correct its keys.`);
    }
  };

  /** A case that is indented too far would be left out, as one more field of the case above it. */
  const refuseHiddenCase = (entry: Cells, parent: Place): void => {
    for (const key in entry) {
      if (fields.has(key) || !holdsCase(entry[key], fields)) continue;
      const advice = "Indent it less or, if it is data, list it in `fields`.";
      throw places.errorAt({ parent, key }, `${print(key)} seems to be a case inside another case. ${advice}`);
    }
  };

  addGroup(root, undefined, {});
}

function isData(key: string): boolean {
  return !MARKS.includes(key);
}

function holdsCase(value: unknown, fields: ReadonlySet<string>): boolean {
  if (!isMapping(value)) return false;
  return (
    [...fields].every((field) => Object.hasOwn(value, field)) ||
    Object.values(value).some((inner) => holdsCase(inner, fields))
  );
}

function every(entry: Cells, isWanted: (value: unknown) => boolean): boolean {
  for (const key in entry) if (!isWanted(entry[key]) && isData(key)) return false;
  return true;
}

/** Besides the marks, these are the keys that may be misspelt ones. */
function marksOf(group: Cells): Cells {
  const keys = Object.keys(group).filter((key) => key.startsWith("$") && !isMapping(group[key]));
  return Object.fromEntries(keys.map((key) => [key, group[key]]));
}

/** An entry that holds anything but mappings can only be a case. */
function fieldsShownBy(entries: unknown[]): Set<string> {
  const fields = new Set<string>();
  for (const entry of entries) {
    if (isMapping(entry) && !every(entry, isMapping)) for (const key in entry) fields.add(key);
  }
  for (const mark of MARKS) fields.delete(mark);
  return fields;
}
