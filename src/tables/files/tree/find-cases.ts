import { hasOwn } from "../../../base/objects/built-ins";
import { isList, isRecord } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import type { Cells } from "../../row";
import type { ReadOptions } from "../options/read-options";
import { NO_GROUP, type CaseCollector } from "./collector";
import { addNamedCases, containsCase } from "./named-cases";
import { addSuite } from "./suite";
import type { Tree } from "./tree";

/** Tells which shape a tree has, and hands each of its cases to `cases`. */
export function findCases({ root, hasDocuments }: Tree, cases: CaseCollector): void {
  const { locator, options } = cases;
  const { groupKeys, fields, nameField } = options;
  if (!isList(root) && !isRecord(root)) {
    const problem = `The file must hold a list of cases, or a mapping from names to cases, but holds ${print(root, 80)}.`;
    throw locator.errorAt(undefined, problem);
  }
  if (groupKeys) addSuite(cases, root, groupKeys, hasDocuments);
  else if (hasDocuments) addDocuments(cases, root as unknown[]);
  else if (isList(root)) cases.addList(root, undefined, NO_GROUP);
  else if (fields && isOneCase(root, fields, options)) cases.add(root, undefined, NO_GROUP);
  else addNamedCases(cases, root, undefined);
  cases.requireNoDuplicateKeys();

  if (nameField === undefined || cases.hasSeenName || cases.count === 0) return;
  const problem = `No case or group has the field ${print(nameField)}. Correct the option \`name\`, or remove it.`;
  throw locator.errorAt(undefined, problem);
}

function addDocuments(cases: CaseCollector, documents: readonly unknown[]): void {
  const { options, locator } = cases;
  const { fields } = options;
  if (!fields) {
    const problem = "A second YAML document starts here. To read each as a case or a list of cases, pass `fields`.";
    throw locator.errorAt({ parent: undefined, key: 1 }, problem);
  }
  documents.forEach((document, key) => {
    const address = { parent: undefined, key };
    if (isList(document) && !cases.isListCase(document, address)) return cases.addList(document, address, NO_GROUP);
    if (cases.ignores(document, address)) return;
    if (!isRecord(document)) return cases.add(document, address, NO_GROUP);
    const values = Object.values(document);
    const holdsCases =
      values.some((value) => containsCase(value, fields, { inLists: true })) ||
      (values.length > 0 && values.every(isList));
    if (holdsCases && !isOneCase(document, fields, options)) addNamedCases(cases, document, address);
    else cases.add(document, address, NO_GROUP);
  });
}

/** Whether a file's outermost mapping is itself a case. Its keys may also be the names of cases, even those of fields. */
function isOneCase(mapping: Cells, fields: readonly string[], { wanted }: ReadOptions): boolean {
  const holdsCases = (value: unknown): boolean => containsCase(value, fields, { inLists: true });
  const values = fields.filter((field) => hasOwn(mapping, field)).map((field) => mapping[field]);
  if (values.length === 0) return false;
  // Read as one case, it would lose the cases under its other keys without a word.
  for (const key in mapping) if (!wanted.has(key) && holdsCases(mapping[key])) return false;
  return values.some((value) => !isRecord(value) && !holdsCases(value)) || !values.some(holdsCases);
}
