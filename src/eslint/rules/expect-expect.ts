import { hookOf } from "../analysis/assertions";
import type { LintedFile } from "../analysis/linted-file";
import { MATCHER_DEFINITIONS } from "../analysis/meaning";
import {
  fieldOf,
  functionAround,
  keyOf,
  nodesIn,
  withoutCasts,
  type FunctionNode,
  type Node,
} from "../analysis/syntax";
import { defineRule } from "./rule";

const USUAL_NAMES = ["expect", "assert", "**.expect", "**.assert"];

/** Such as `expectValid` and `assertSorted`, but not `expected`. */
const HELPER_NAME = /^(?:expect|assert)[A-Z_]/;

export const expectExpect = defineRule({
  description: "Require an assertion in a row's test, an expectation word and a matcher's `assert`",
  schema: [
    {
      type: "object",
      properties: { assertFunctionNames: { type: "array", items: { type: "string" } } },
      additionalProperties: false,
    },
  ],
  messages: {
    noAssertion:
      "This {{what}} has no assertion, so it passes unless it throws. " +
      "Add an `expect`, or list the helper that asserts in the option `assertFunctionNames`.",
  },
  check(file, context) {
    const [{ assertFunctionNames = [] } = {}] = context.options as [{ assertFunctionNames?: string[] }?];
    const names = patternOf([...USUAL_NAMES, ...assertFunctionNames]);
    // Most tests call `expect` themselves, and need no search.
    const withExpect = new Set(file.callsOf("Jest.expect").map(({ node }) => functionAround(node)));
    const requireAssertion = (what: string, body: FunctionNode | undefined, node: Node | undefined = body): void => {
      if (!body || !node || withExpect.has(body) || asserts(file, body, names, new Set())) return;
      context.report({ node, messageId: "noAssertion", data: { what } });
    };
    for (const { node } of file.callsOf("Table.it")) {
      requireAssertion(
        "test",
        file.bodyOf(node),
        node.callee.type === "MemberExpression" ? node.callee.property : node.callee,
      );
    }
    for (const { node } of file.callsOf(...MATCHER_DEFINITIONS)) {
      const hook = hookOf(file, node, "assert");
      if (hook && !callsParameter(file, hook)) requireAssertion("`assert` hook", hook);
    }
    for (const { node } of file.callsOf("specDsl")) {
      const words = file.valueOf(fieldOf(file.valueOf(node.arguments[0]), "expectations"));
      for (const word of words?.type === "ObjectExpression" ? words.properties : []) {
        if (word.type === "Property") requireAssertion("expectation word", file.functionOf(word.value), word.key);
      }
    }
  },
});

/** As in eslint-plugin-jest: `*` stands for part of a name, and `**` for any chain of names. */
function patternOf(names: string[]): RegExp {
  const wildcards: Record<string, string> = { "**": ".*", "*": "[\\w$]*" };
  const patterns = names.map((name) => name.replace(/\*\*?|\W/g, (sign) => wildcards[sign] ?? `\\${sign}`));
  return new RegExp(`^(?:${patterns.join("|")})(?:\\.|$)`);
}

function asserts(file: LintedFile, body: FunctionNode, names: RegExp, seen: Set<Node>): boolean {
  if (seen.has(body)) return false;
  seen.add(body);
  return nodesIn(body, { entersFunctions: true }).some((node) => {
    if (node.type !== "CallExpression") return node.type === "ThrowStatement";
    if (/^(?:Jest\.expect|aggregateFailures)$/.test(file.calls.get(node)?.name ?? "")) return true;
    const name = dottedName(node.callee);
    if (names.test(name) || HELPER_NAME.test(name) || isFromNodeAssert(file, node.callee)) return true;
    return [node.callee, ...node.arguments].some((each) => {
      const helper = file.functionOf(each);
      return helper !== undefined && asserts(file, helper, names, seen);
    });
  });
}

/** A matcher may be given the function that asserts. */
function callsParameter(file: LintedFile, hook: FunctionNode): boolean {
  return nodesIn(hook, { entersFunctions: true }).some(
    (node) => node.type === "CallExpression" && file.variableOf(node.callee)?.defs[0]?.type === "Parameter",
  );
}

function dottedName(callee: Node): string {
  const node = withoutCasts(callee);
  if (node.type === "MemberExpression") return `${dottedName(node.object)}.${keyOf(node) ?? ""}`;
  if (node.type === "CallExpression") return dottedName(node.callee);
  return node.type === "Identifier" ? node.name : "";
}

function isFromNodeAssert(file: LintedFile, callee: Node): boolean {
  return /^(?:node:)?assert(?:\/strict)?$/.test(file.moduleOf(callee) ?? "");
}
