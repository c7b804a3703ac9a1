import type { Rule } from "eslint";
import { assertionAt, negatedIdentityChecks } from "../analysis/assertions";
import { factoryOf, handleUsesIn, isFactory, type HandleUse } from "../analysis/handles";
import type { LintedFile } from "../analysis/linted-file";
import { DEFINITIONS } from "../analysis/meaning";
import { callOf, functionAround, keyOf, parentOf, resultsOf, rootOf, withCasts, type Node } from "../analysis/syntax";
import { isUsedAsValue } from "../analysis/value-uses";
import { defineRule } from "./rule";

export const noUncalledHandle = defineRule({
  description: "Disallow using the handle of a lazy value in place of its value",
  hasSuggestions: true,
  messages: {
    asValue: "`{{name}}` is a function that gives the value. Call it: `{{name}}()`.",
    withArguments:
      "`{{name}}` is a function that gives the value, and takes no arguments. " +
      "To set the value, override it with `given`. To call the value, write `{{name}}()(...)`.",
    pattern:
      "A factory's parameter is `outer`, a function that gives the value which it replaces. To read another lazy value, call its handle.",
    passedOn:
      "`{{name}}` is a function that gives the value, and here it is passed on uncalled. " +
      "Write `{{name}}()`, or `() => {{name}}()` if a function is wanted.",
    call: "Call `{{name}}`.",
  },
  check(file, context) {
    for (const { node: definition } of file.callsOf(...DEFINITIONS)) {
      const factory = factoryOf(file, definition);
      const [node] = factory && parentOf(factory) === definition ? factory.params : [];
      if (node?.type.endsWith("Pattern") && node.type !== "AssignmentPattern")
        context.report({ node, messageId: "pattern" });
    }
    const uses = handleUsesIn(file);
    if (uses.length === 0) return;
    const neverEqual = new Set(negatedIdentityChecks(file).map(({ args }) => args[0]));
    for (const use of uses) {
      const { node } = use;
      const messageId = neverEqual.has(node) ? "asValue" : problemWith(file, use);
      if (!messageId) continue;
      const data = { name: file.sourceCode.getText(node) };
      const fix: Rule.ReportFixer = (fixer) => fixer.replaceText(node, called(node, data.name));
      context.report({ node, messageId, data, suggest: [{ messageId: "call", data, fix }] });
    }
  },
});

function problemWith(file: LintedFile, use: HandleUse): string | undefined {
  const { node, isParameter } = use;
  const call = callOf(node);
  if (call) return call.arguments.length > 0 && file.calls.get(call)?.name !== "subject" ? "withArguments" : undefined;
  // A group may word its titles by the name of the handle that it was given.
  if (isParameter && keyOf(parentOf(node)) === "name" && file.isBlock(functionAround(node))) return undefined;
  if (isUsedAsValue(file, node, "handle") || isResultOfReader(file, node)) return "asValue";
  return holdsData(file, use) && isPassedToTestedCode(file, node) ? "passedOn" : undefined;
}

/** As in `change(() => count)`. */
function isResultOfReader(file: LintedFile, node: Node): boolean {
  const fn = functionAround(node);
  return fn !== undefined && file.ownerOf(fn)?.name === "ReadyMade.change" && resultsOf(fn).includes(node);
}

/** Whether the factory's result is written out. Such a handle is hardly meant as a callback. */
function holdsData(file: LintedFile, { definition }: HandleUse): boolean {
  const factory = factoryOf(file, definition);
  const results = factory ? resultsOf(factory) : [];
  return results.length > 0 && results.every(({ type }) => /Literal$|^(?:Object|Array)Expression$/.test(type));
}

const TAKES_CALLBACK = /^(?:then|catch|finally|map|forEach|on|once|subscribe|addEventListener|mockImplementation\w*)$/;

/**
 * Whether a factory returns the handle, or it goes to imported code from a factory or from inside
 * `expect(...)`, or to a method of a lazy value. A helper that is called elsewhere may well take a handle.
 */
function isPassedToTestedCode(file: LintedFile, handle: Node): boolean {
  const node = withCasts(handle);
  const parent = parentOf(node) as Node;
  const fn = functionAround(node);
  const isInFactory = isFactory(file, fn);
  if (fn && isInFactory && resultsOf(fn).includes(handle)) return true;
  // Under another key, as in `{ getUser: user }`, it may be meant as a function.
  if (parent.type === "Property") return parent.shorthand && isInBuiltObject(file, parentOf(parent) as Node);
  if (parent.type !== "CallExpression" && parent.type !== "NewExpression") return false;
  const root = rootOf(parent.callee);
  const rootMeaning = file.meaningOf(root)?.name;
  if (TAKES_CALLBACK.test(keyOf(parent.callee) ?? "")) return false;
  if (rootMeaning) return parent.callee.type === "MemberExpression" && /^(?:Handle|subject)$/.test(rootMeaning);
  return file.moduleOf(root) !== undefined && (isInFactory || isReceived(file, parent));
}

/** An object that a factory returns may be an expected value, in which handles are read. One under test is none. */
function isInBuiltObject(file: LintedFile, object: Node): boolean {
  const fn = functionAround(object);
  if (!fn || !resultsOf(fn).includes(object)) return isPassedToTestedCode(file, object);
  const owner = file.ownerOf(fn);
  return owner !== undefined && (owner.name === "subject" || isUnderTest(file, owner.node));
}

/** Whether the value of a definition is what some `expect` gets. */
function isUnderTest(file: LintedFile, definition: Node): boolean {
  const reads = handleUsesIn(file).flatMap((use) => (use.definition === definition && callOf(use.node)) || []);
  return reads.some((read) => isReceived(file, read));
}

function isReceived(file: LintedFile, node: Node): boolean {
  const parent = parentOf(withCasts(node)) as Node;
  return parent.type === "AwaitExpression" ? isReceived(file, parent) : assertionAt(file, parent) !== undefined;
}

function called(node: Node, name: string): string {
  const parent = parentOf(node);
  return parent?.type === "Property" && parent.shorthand ? `${name}: ${name}()` : `${name}()`;
}
