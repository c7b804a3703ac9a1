import type { Call, LintedFile } from "./linted-file";
import { GROUP_DEFINITIONS } from "./meaning";
import { textOf, type CallNode, type FunctionNode } from "./syntax";

/** The body of the shared group that an inclusion names, if this file defines exactly one such group. */
export function includedBody(file: LintedFile, { node }: Call): FunctionNode | undefined {
  const [group] = node.arguments;
  const meaning = file.meaningOf(group);
  if (meaning?.name === "Group") return file.bodyOf(meaning.source as CallNode);
  const name = textOf(file.valueOf(group));
  const [definition, another] = file
    .callsOf(...GROUP_DEFINITIONS)
    .filter((each) => name !== undefined && textOf(file.valueOf(each.node.arguments[0])) === name);
  return definition && !another ? file.bodyOf(definition.node) : undefined;
}
