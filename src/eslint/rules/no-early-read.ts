import type { Scope } from "eslint";
import type { LintedFile } from "../analysis/linted-file";
import { INCLUSIONS, WORDS } from "../analysis/meaning";
import { ancestorsOf, isFunction, keyOf, type Node } from "../analysis/syntax";
import { defineRule } from "./rule";

const TAKES_VALUES = /^(?:where(?:\.\w+)?|specify|OneLiner\.to|scenarios)$/;

export const noEarlyRead = defineRule({
  description: "Disallow reading a value before the hook or the action that sets it has run",
  messages: {
    early:
      "`{{name}}` is set in a hook, but this line runs before any hook, so it passes `undefined`. " +
      "Define the value with `given`, and pass its handle.",
    frozen: "`{{name}}` was read before the action, and cannot change. Read it inside the reader: `() => {{read}}`.",
  },
  check(file, context) {
    for (const { node: call } of file.callsOf("ReadyMade.change")) {
      const node = file.functionOf(call.arguments[0])?.body;
      const read = node?.type === "Identifier" ? file.valueOf(node) : undefined;
      // Any other constant may be an object that changes in place.
      if (!node || !read || !/^(?:length|size)$/.test(keyOf(read) ?? "")) continue;
      const data = { name: file.sourceCode.getText(node), read: file.sourceCode.getText(read) };
      context.report({ node, messageId: "frozen", data });
    }
    if (file.callsOf("Jest.hook", "aroundEach").length === 0) return;
    for (const variable of file.sourceCode.scopeManager.scopes.flatMap((scope) => scope.variables)) {
      if (!isSetOnlyInHooks(file, variable)) continue;
      for (const reference of variable.references) {
        const node = reference.identifier as Node;
        if (!reference.isRead() || !isPassedWhileCollecting(file, node)) continue;
        context.report({ node, messageId: "early", data: { name: variable.name } });
      }
    }
  },
});

function isSetOnlyInHooks(file: LintedFile, { defs: [definition], references }: Scope.Variable): boolean {
  if (definition?.type !== "Variable" || definition.node.init) return false;
  const writes = references.filter((each) => each.isWrite());
  const isHook = (node: Node): boolean => /^(?:Jest\.hook|aroundEach)$/.test(file.ownerOf(node)?.name ?? "");
  return writes.length > 0 && writes.every(({ identifier }) => ancestorsOf(identifier as Node).some(isHook));
}

function isPassedWhileCollecting(file: LintedFile, node: Node): boolean {
  for (const above of ancestorsOf(node)) {
    if (isFunction(above)) return false;
    const callee = above.type === "TaggedTemplateExpression" ? file.meaningOf(above.tag) : file.calls.get(above);
    if (callee && (TAKES_VALUES.test(callee.name) || [...INCLUSIONS, ...WORDS].includes(callee.name))) return true;
  }
  return false;
}
