import type { LintedFile } from "../analysis/linted-file";
import { isFunction, parentOf, startOf, textOf, type Node } from "../analysis/syntax";
import { defineRule } from "./rule";

export const noIdenticalTitle = defineRule({
  description: "Disallow two equal titles in one shared group or another of the library's blocks",
  messages: { repeated: "This block already has a {{kind}} with this title. Give each a title of its own." },
  check(file, context) {
    for (const [kind, name] of [
      ["test", "Jest.it"],
      ["describe", "Jest.describe"],
    ] as const) {
      for (const node of repeatedTitles(file, name)) {
        if (file.isInLibraryBlock(node)) context.report({ node, messageId: "repeated", data: { kind } });
      }
    }
  },
});

/** The titles that an earlier call of the same function has, in the same block. */
export function repeatedTitles(file: LintedFile, name: string): Node[] {
  const titlesByBlock = new Map<Node, Set<string>>();
  const calls = file.callsOf(name).sort((a, b) => startOf(a.node) - startOf(b.node));
  return calls.flatMap(({ node, source: isEach }) => {
    const [argument] = node.arguments;
    const title = textOf(argument);
    if (isEach || !argument || title === undefined) return [];
    const block = blockOf(node);
    const titles = titlesByBlock.get(block) ?? new Set();
    const isRepeated = titles.has(title);
    titlesByBlock.set(block, titles.add(title));
    return isRepeated ? argument : [];
  });
}

/** A group may choose between two tests by its arguments, so each branch counts as a block. */
function blockOf(node: Node): Node {
  const parent = parentOf(node);
  return !parent || isFunction(node) || node.type === "SwitchCase" || parent.type === "IfStatement"
    ? node
    : blockOf(parent);
}
