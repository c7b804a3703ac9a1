import type { Rule } from "eslint";
import { definedName, factoryOf, handleUsesIn } from "../analysis/handles";
import type { LintedFile } from "../analysis/linted-file";
import { DEFINITIONS } from "../analysis/meaning";
import {
  callOf,
  functionAround,
  keyOf,
  parentOf,
  resultsOf,
  rootOf,
  type CallNode,
  type FunctionNode,
  type Node,
} from "../analysis/syntax";
import { isUsedAsValue } from "../analysis/value-uses";
import { defineRule } from "./rule";

const BUILT_INS_OF_PROMISES = /^(?:fetch|Promise(?:\.(?:resolve|all|allSettled|any|race))?)$/;

export const awaitAsyncValue = defineRule({
  description: "Require `await` before the use of a lazy value whose factory gives a promise",
  hasSuggestions: true,
  messages: {
    promise: "`{{read}}` is a promise, since its factory gives one. Await it, or define the value with `given.eager`.",
    addAwait: "Add `await`.",
  },
  check(file, context) {
    const definitions = file.callsOf(...DEFINITIONS).map(({ node }) => node);
    const promises = new Set(definitions.filter((each) => givesPromise(file, each)));
    if (promises.size === 0) return;
    // An override may make the value plain.
    const plainNames = new Set(definitions.flatMap((each) => (promises.has(each) ? [] : definedName(file, each))));
    for (const { node: handle, definition } of handleUsesIn(file)) {
      const node = callOf(handle);
      if (!node || !definition || !promises.has(definition) || plainNames.has(definedName(file, definition))) continue;
      if (!isUsedAsValue(file, node, "promise")) continue;
      const read = file.sourceCode.getText(node);
      const awaited = parentOf(node)?.type === "MemberExpression" ? `(await ${read})` : `await ${read}`;
      const fix: Rule.ReportFixer = (fixer) => fixer.replaceText(node, awaited);
      const suggest = functionAround(node)?.async ? [{ messageId: "addAwait", fix }] : [];
      context.report({ node, messageId: "promise", data: { read }, suggest });
    }
  },
});

function givesPromise(file: LintedFile, definition: CallNode): boolean {
  const isAwaitedForUs = /eager|perDescribe/.test(file.calls.get(definition)?.name ?? "");
  return !isAwaitedForUs && returnsPromise(file, factoryOf(file, definition));
}

/** @param callers The functions that led here, which ends a recursion. */
function returnsPromise(file: LintedFile, fn: FunctionNode | undefined, callers: Node[] = []): boolean {
  if (!fn || fn.generator || callers.includes(fn)) return false;
  if (fn.async) return true;
  const isPromise = (result: Node): boolean =>
    (result.type === "CallExpression" || result.type === "NewExpression") &&
    (makesPromise(file, result.callee) || returnsPromise(file, file.functionOf(result.callee), [...callers, fn]));
  const results = resultsOf(fn);
  return results.length > 0 && results.every(isPromise);
}

function makesPromise(file: LintedFile, callee: Node): boolean {
  if (keyOf(callee) === "then") return true;
  return !file.variableOf(rootOf(callee)) && BUILT_INS_OF_PROMISES.test(file.sourceCode.getText(callee));
}
