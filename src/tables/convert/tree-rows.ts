import { isList } from "../../platform/kinds";
import type { Row } from "../row/row";
import { print } from "../../text/print";
import type { DataFile } from "../read/data-file";
import type { Shape } from "../options/file-options";
import { Cases, isMapping } from "../shape/cases";
import { addNamedCases } from "../shape/named";
import { Places } from "../shape/places";
import { addSuite } from "../shape/suite";
import type { Tree } from "../read/tree";

export function rowsFromTree(file: DataFile, tree: Tree, shape: Shape): Row[] {
  const { root } = tree;
  const cases = new Cases(new Places(file, tree.outline), shape);
  if (!isList(root) && !isMapping(root)) {
    const problem = `The file must hold a list of cases, or a mapping from names to cases, but holds ${print(root, 80)}.`;
    throw cases.places.errorAt(undefined, problem);
  }
  if (shape.rowKeys) addSuite(cases, root, shape.rowKeys);
  else if (isList(root)) addList(cases, root);
  else addNamedCases(cases, root);

  if (shape.nameKey === undefined || cases.hasSeenName || cases.rows.length === 0) return cases.rows;
  const problem = `No case or group has the field ${print(shape.nameKey)}. Correct the option \`name\`, or remove it.`;
  throw cases.places.errorAt(undefined, problem);
}

function addList(cases: Cases, list: readonly unknown[]): void {
  list.forEach((entry, key) => {
    const place = { parent: undefined, key };
    cases.requireMapping(entry, place);
    cases.add(entry, place, {});
  });
}
