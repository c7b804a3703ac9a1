import { isList, isRecord } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import { nearest } from "../../../base/text/suggest";
import { quoteAll } from "../../../base/text/words";
import { MARKS } from "../../row/marks";
import type { Cells } from "../../row/row";
import type { Place } from "../read/tree";
import { NO_GROUP, type Cases, type Surroundings } from "./cases";

type Members = Cells | readonly unknown[];

/** The shape of conformance suites: a node with one of `rowKeys` is a group, whose members inherit its other fields. */
export function addSuite(cases: Cases, root: Members, rowKeys: readonly string[], hasDocuments = false): void {
  const { places, settings } = cases;
  const isGroup = (node: unknown): boolean =>
    isRecord(node) && rowKeys.some((key) => key in node && Object.hasOwn(node, key));
  const isInherited = (key: string): boolean =>
    !rowKeys.includes(key) && !MARKS.includes(key) && key !== settings.nameKey;

  const addMembers = (members: Members, parent: Place, inherited: Cells, around: Surroundings): void => {
    const keys = isList(members) ? members.keys() : places.keysOf(members, parent);
    for (const key of keys) {
      const [node, place] = [(members as Cells)[key], { parent, key }];
      if (hasDocuments && !parent && isList(node)) addMembers(node, place, inherited, around);
      else if (!cases.ignores(node, place)) addNode(node, place, inherited, around);
    }
  };

  const addNode = (node: unknown, place: Place, inherited: Cells, outer: Surroundings): void => {
    cases.requireMapping(node, place);
    if (!isGroup(node)) {
      refuseNearMiss(node, place);
      return cases.add({ ...inherited, ...node }, place, outer);
    }
    cases.noteGroup(place);
    const around = cases.enter(node, place, outer);
    const fields = { ...inherited, ...Object.fromEntries(Object.entries(node).filter(([key]) => isInherited(key))) };
    for (const key of Object.keys(node).filter((each) => rowKeys.includes(each))) {
      const [members, inner] = [node[key], { parent: place, key }];
      if (isList(members) || isRecord(members)) addMembers(members, inner, fields, around);
      else throw places.errorAt(inner, `The key ${print(key)} must hold cases, but holds ${print(members, 80)}.`);
    }
  };

  /** A group with a misspelt key would count as one case, and its own would never run. */
  const refuseNearMiss = (node: Cells, parent: Place): void => {
    for (const key in node) {
      const value = node[key];
      const meant = isList(value) && isRecord(value[0]) && !settings.wanted.has(key) && nearest(key, rowKeys, 1);
      if (!meant) continue;
      const advice = `Did you mean ${print(meant)}? If it is data, list it in \`fields\`.`;
      throw places.errorAt({ parent, key }, `The key ${print(key)} seems to hold cases. ${advice}`);
    }
  };

  if (isGroup(root)) return addNode(root, undefined, {}, NO_GROUP);
  const members = Object.values(root).flat(hasDocuments ? 1 : 0);
  if (members.length > 0 && !members.some(isGroup)) {
    const problem = `Nothing at the top of the file has the key ${quoteAll(rowKeys)}. Correct the option \`rows\`, or remove it.`;
    throw places.errorAt(undefined, problem);
  }
  addMembers(root, undefined, {}, NO_GROUP);
}
