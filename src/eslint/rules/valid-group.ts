import type { Scope } from "eslint";
import { includedBody } from "../analysis/groups";
import type { Call, LintedFile } from "../analysis/linted-file";
import { BLOCKS, INCLUSIONS } from "../analysis/meaning";
import { callOf, parentOf, rootOf, withCasts, type Node } from "../analysis/syntax";
import { defineRule } from "./rule";

export const validGroup = defineRule({
  description: "Require a shared group to be synchronous, and to get the arguments that it needs",
  messages: {
    async: "Jest collects tests synchronously. Remove `async`, and await inside a hook, a test or `given.eager`.",
    missing: "This group needs the argument `{{name}}`, which is `undefined` here. Pass it, or give it a default.",
    extra:
      "This group has no parameter for this argument, so it is ignored. To override a lazy value, use `customize`.",
  },
  check(file, context) {
    for (const { node, name } of file.callsOf(...BLOCKS)) {
      // A context word may have other functions among its arguments.
      const body = name === "ContextWord" ? file.functionOf(node.arguments.at(-1)) : file.bodyOf(node);
      if (body?.async) context.report({ node: body, messageId: "async" });
    }
    for (const inclusion of file.callsOf(...INCLUSIONS)) {
      const name = missingArgument(file, inclusion)?.name;
      if (name) context.report({ node: inclusion.node, messageId: "missing", data: { name } });
      const node = extraArgument(file, inclusion);
      if (node) context.report({ node, messageId: "extra" });
    }
  },
});

function missingArgument(file: LintedFile, inclusion: Call): Scope.Variable | undefined {
  const args = inclusion.node.arguments.slice(1).filter((each) => file.meaningOf(each)?.name !== "Customization");
  const body = includedBody(file, inclusion);
  const next = body?.params[args.length];
  const isOptional = next?.type !== "Identifier" || ("optional" in next && next.optional === true);
  if (isOptional || args.some(({ type }) => type === "SpreadElement")) return undefined;
  const parameter = file.parameterOf(body, args.length);
  const uses = parameter?.references.map(({ identifier }) => identifier as Node) ?? [];
  return uses.length > 0 && uses.every((use) => needsValue(file, use)) ? parameter : undefined;
}

/** An object past the body's last parameter, which is meant to override values. Any other argument may be there for the title. */
function extraArgument(file: LintedFile, inclusion: Call): Node | undefined {
  const body = includedBody(file, inclusion);
  if (body?.type !== "ArrowFunctionExpression" || body.params.at(-1)?.type === "RestElement") return undefined;
  const extra = inclusion.node.arguments[body.params.length + 1];
  return extra?.type === "ObjectExpression" ? extra : undefined;
}

/** A call, a member, or a part of an assertion. Any other use may allow for `undefined`. */
function needsValue(file: LintedFile, use: Node): boolean {
  const parent = parentOf(withCasts(use));
  if (parent?.type !== "MemberExpression" && parent?.type !== "CallExpression") return false;
  if (parent.type === "MemberExpression" || callOf(use)) return !parent.optional;
  return file.meaningOf(rootOf(parent))?.name === "Jest.expect";
}
