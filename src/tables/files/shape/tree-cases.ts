import { hasOwn } from "../../../base/objects/built-ins";
import { isList, isRecord } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import type { Cells } from "../../row/row";
import type { Settings } from "../options/settings";
import type { Tree } from "../read/tree";
import { Cases, NO_GROUP, type OnCase } from "./cases";
import { addNamedCases, holdsCase } from "./named";
import type { Places } from "./places";
import { addSuite } from "./suite";

/** Tells which shape a tree has, and hands each of its cases to `onCase`. */
export function findCases(
  { root, hasDocuments, isInexact = false, repeats = [] }: Tree,
  places: Places,
  settings: Settings,
  onCase: OnCase,
): void {
  const { rowKeys, fields, nameKey } = settings;
  const cases = new Cases(places, settings, { isInexact, repeats }, onCase);
  if (!isList(root) && !isRecord(root)) {
    const problem = `The file must hold a list of cases, or a mapping from names to cases, but holds ${print(root, 80)}.`;
    throw places.errorAt(undefined, problem);
  }
  if (rowKeys) addSuite(cases, root, rowKeys, hasDocuments);
  else if (hasDocuments) addDocuments(cases, root as unknown[]);
  else if (isList(root)) cases.addList(root, undefined, NO_GROUP);
  else if (fields && isOneCase(root, fields, settings)) cases.add(root, undefined, NO_GROUP);
  else addNamedCases(cases, root, undefined);
  cases.refuseRepeats();

  if (nameKey === undefined || cases.hasSeenName || cases.count === 0) return;
  throw places.errorAt(
    undefined,
    `No case or group has the field ${print(nameKey)}. Correct the option \`name\`, or remove it.`,
  );
}

function addDocuments(cases: Cases, documents: readonly unknown[]): void {
  const { settings, places } = cases;
  const { fields } = settings;
  if (!fields) {
    throw places.errorAt(
      { parent: undefined, key: 1 },
      "A second YAML document starts here. To read each as a case or a list of cases, pass `fields`.",
    );
  }
  documents.forEach((document, key) => {
    const place = { parent: undefined, key };
    if (isList(document)) return cases.addList(document, place, NO_GROUP);
    if (cases.ignores(document, place)) return;
    cases.requireMapping(document, place);
    const holdsCases = Object.values(document).some((value) => holdsCase(value, fields, { inLists: true }));
    if (holdsCases && !isOneCase(document, fields, settings)) addNamedCases(cases, document, place);
    else cases.add(document, place, NO_GROUP);
  });
}

/** Whether a file's outermost mapping is itself a case. Its keys may also be the names of cases, even those of fields. */
function isOneCase(mapping: Cells, fields: readonly string[], { wanted }: Settings): boolean {
  const holdsCases = (value: unknown): boolean => holdsCase(value, fields, { inLists: true });
  const values = fields.filter((field) => hasOwn(mapping, field)).map((field) => mapping[field]);
  if (values.length === 0) return false;
  // Read as one case, it would lose the cases under its other keys without a word.
  for (const key in mapping) if (!wanted.has(key) && holdsCases(mapping[key])) return false;
  return values.some((value) => !isRecord(value) && !holdsCases(value)) || !values.some(holdsCases);
}
