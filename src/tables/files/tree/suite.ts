import { isList, isRecord } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import { nearest } from "../../../base/text/suggest";
import { quoteAll } from "../../../base/text/words";
import { MARKS } from "../../marks";
import type { Cells } from "../../row";
import { NO_GROUP, type CaseCollector, type GroupContext } from "./collector";
import type { Address } from "./tree";

type Members = Cells | readonly unknown[];

/** The shape of conformance suites: a node with one of `groupKeys` is a group, whose members inherit its other fields. */
export function addSuite(
  cases: CaseCollector,
  root: Members,
  groupKeys: readonly string[],
  hasDocuments = false,
): void {
  const { locator, options } = cases;
  const isGroup = (node: unknown): boolean =>
    isRecord(node) && groupKeys.some((key) => key in node && Object.hasOwn(node, key));
  const isInherited = (key: string): boolean =>
    !groupKeys.includes(key) && !MARKS.includes(key) && key !== options.nameField;

  const addMembers = (members: Members, parent: Address, inherited: Cells, context: GroupContext): void => {
    const keys = isList(members) ? members.keys() : locator.keysOf(members, parent);
    for (const key of keys) {
      const [node, address] = [(members as Cells)[key], { parent, key }];
      if (hasDocuments && !parent && isList(node)) addMembers(node, address, inherited, context);
      else if (!cases.ignores(node, address)) addNode(node, address, inherited, context);
    }
  };

  const addNode = (entry: unknown, address: Address, inherited: Cells, outer: GroupContext): void => {
    const node = cases.fieldsOf(entry, address);
    if (!isGroup(entry)) {
      checkGroupKeySpelling(node, address);
      return cases.add({ ...inherited, ...node }, address, outer);
    }
    cases.noteGroup(address);
    const context = cases.enter(node, address, outer);
    const fields = { ...inherited, ...Object.fromEntries(Object.entries(node).filter(([key]) => isInherited(key))) };
    for (const key of Object.keys(node).filter((each) => groupKeys.includes(each))) {
      const [members, inner] = [node[key], { parent: address, key }];
      if (isList(members) || isRecord(members)) addMembers(members, inner, fields, context);
      else throw locator.errorAt(inner, `The key ${print(key)} must hold cases, but holds ${print(members, 80)}.`);
    }
  };

  /** A group with a misspelt key would count as one case, and its own would never run. */
  const checkGroupKeySpelling = (node: Cells, parent: Address): void => {
    for (const key in node) {
      const value = node[key];
      const meant = isList(value) && isRecord(value[0]) && !options.wanted.has(key) && nearest(key, groupKeys, 1);
      if (!meant) continue;
      const advice = `Did you mean ${print(meant)}? If it is data, list it in \`fields\`.`;
      throw locator.errorAt({ parent, key }, `The key ${print(key)} seems to hold cases. ${advice}`);
    }
  };

  if (isGroup(root)) return addNode(root, undefined, {}, NO_GROUP);
  const members = Object.values(root).flat(hasDocuments ? 1 : 0);
  if (members.length > 0 && !members.some(isGroup)) {
    const problem = `Nothing at the top of the file has the key ${quoteAll(groupKeys)}. Correct the option \`rows\`, or remove it.`;
    throw locator.errorAt(undefined, problem);
  }
  addMembers(root, undefined, {}, NO_GROUP);
}
