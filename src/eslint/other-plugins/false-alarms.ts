// The rules of other plugins that mistake right use of the library for a fault, each with a test
// of whether one of its reports is such a mistake. A report about plain code is never one.
import type { LintedFile } from "../analysis/linted-file";
import { isJests } from "../analysis/meaning";
import { ancestorsOf, functionAround, nodesIn, parentOf, rootOf, textOf, type Node } from "../analysis/syntax";
import { LIBRARY_GLOBALS } from "../globals";
import { repeatedTitles } from "../rules/no-identical-title";
import { isStandaloneInLibraryBlock } from "../rules/no-standalone-expect";

/** `node` is the innermost one at the start of the report. */
type IsFalseAlarm = (file: LintedFile, node: Node, messageId: string | undefined) => boolean;

export const FALSE_ALARMS: ReadonlyMap<string, IsFalseAlarm> = new Map<string, IsFalseAlarm>([
  ["jest/no-standalone-expect", isExpectOfLibrary],
  ["jest/no-identical-title", isTitleOfAnotherBlock],
  ["jest/no-export", isExportForOtherTests],
  ["jest/expect-expect", assertsThroughLibrary],
  ["jest/valid-title", (file, node, messageId) => messageId === "titleMustBeString" && isBlockParameter(file, node)],
  ["@typescript-eslint/no-empty-object-type", (file, node) => addsMatchersOrGroups(file, parentOf(node))],
  ["@typescript-eslint/no-namespace", holdsMatcherTypes],
  [
    "no-redeclare",
    (_, node, messageId) =>
      messageId === "redeclaredAsBuiltin" && node.type === "Identifier" && LIBRARY_GLOBALS.has(node.name),
  ],
]);

/** An `expect` in a row's test, a matcher, a factory or a word; or one that our own rule reports. */
function isExpectOfLibrary(file: LintedFile, node: Node): boolean {
  const start = parentOf(node) as Node;
  if (start.type === "CallExpression" && isStandaloneInLibraryBlock(file, start)) return true;
  for (const above of ancestorsOf(node)) {
    if (file.isBlock(above)) return false;
    const call = file.calls.get(above) ?? file.ownerOf(above);
    const meaning = above.type === "TaggedTemplateExpression" ? file.meaningOf(above.tag) : call;
    if (meaning && !isJests(meaning)) return true;
  }
  return false;
}

/** eslint-plugin-jest takes the tests of a shared group for tests of the block around it. Inside a group, our own rule reports. */
function isTitleOfAnotherBlock(file: LintedFile, node: Node): boolean {
  const title = node.type === "TemplateElement" ? (parentOf(node) as Node) : node;
  const name = file.calls.get(parentOf(title) as Node)?.name;
  if (name === undefined) return false;
  if (file.isInLibraryBlock(title)) return true;
  const namesakes = file.callsOf(name).filter((call) => textOf(call.node.arguments[0]) === textOf(title));
  return namesakes.some((call) => file.isInLibraryBlock(call.node)) && !repeatedTitles(file, name).includes(title);
}

/** The export of a group, a matcher, a table or their like; or any export of a file whose tests are all in shared groups. */
function isExportForOtherTests(file: LintedFile, node: Node): boolean {
  if (!file.usesLibrary) return false;
  const tests = file.callsOf("Jest.it", "Jest.describe");
  if (tests.length > 0 && tests.every((call) => isInGroup(file, call.node))) return true;
  const statement = [node, ...ancestorsOf(node)].find(({ type }) => /Export|^AssignmentExpression$/.test(type));
  // An empty list is `export {}`, which keeps a TypeScript file's names apart from the globals.
  return exportedBy(statement)?.every((value) => isLibraryValue(file, value)) ?? false;
}

function isInGroup(file: LintedFile, node: Node): boolean {
  return ancestorsOf(node).some((above) => /^(?:shared|customize)/.test(file.ownerOf(above)?.name ?? ""));
}

function exportedBy(statement: Node | undefined): (Node | null | undefined)[] | undefined {
  if (statement?.type === "AssignmentExpression") return [statement.right];
  if (statement?.type === "ExportDefaultDeclaration") return [statement.declaration as Node];
  if (statement?.type !== "ExportNamedDeclaration") return undefined;
  const { declaration, specifiers } = statement;
  if (!declaration) return specifiers.map(({ local }) => local);
  return declaration.type === "VariableDeclaration" ? declaration.declarations.map(({ init }) => init) : undefined;
}

function isLibraryValue(file: LintedFile, node: Node | null | undefined): boolean {
  if (node?.type === "ObjectExpression" && node.properties.length > 0) {
    return node.properties.every((each) => each.type === "Property" && isLibraryValue(file, each.value));
  }
  const meaning = file.meaningOf(node);
  return meaning !== undefined && !isJests(meaning);
}

/** `aggregateFailures` passes an `expect` that may go by any name, and `skip` ends a test that has nothing to assert. */
function assertsThroughLibrary(file: LintedFile, node: Node): boolean {
  const test = ancestorsOf(node).find((above) => file.calls.get(above)?.name === "Jest.it");
  const body = test?.type === "CallExpression" ? file.bodyOf(test) : undefined;
  return (body ? nodesIn(body, { entersFunctions: true }) : []).some((each) => {
    const name = file.calls.get(each)?.name;
    return name === "aggregateFailures" || (name === "skip" && isUnconditional(each));
  });
}

function isUnconditional(call: Node): boolean {
  const body = functionAround(call)?.body;
  return call === body || ancestorsOf(call)[1] === body;
}

/** A title that comes from a group's argument or a row's cell. */
function isBlockParameter(file: LintedFile, node: Node): boolean {
  const definition = file.variableOf(rootOf(node))?.defs[0];
  const owner = definition?.type === "Parameter" ? file.ownerOf(definition.node) : undefined;
  return owner !== undefined && !isJests(owner);
}

interface Interface {
  readonly type: string;
  readonly extends?: readonly { readonly expression: Node }[];
}

/** An interface that is empty because it gains its members from one of the library's types. */
function addsMatchersOrGroups(file: LintedFile, node: Interface | undefined): boolean {
  if (node?.type !== "TSInterfaceDeclaration") return false;
  const isInOurModule = ancestorsOf(node as Node).some(
    (above) => textOf((above as { id?: Node }).id) === "jest-behaves",
  );
  const supertypes = node.extends ?? [];
  return supertypes.some(({ expression }) => isInOurModule || file.moduleOf(rootOf(expression)) === "jest-behaves");
}

/** `namespace jest`, which is where @types/jest looks for the types of matchers. */
function holdsMatcherTypes(file: LintedFile, node: Node): boolean {
  const isJestNamespace = (node as { id?: { name?: string } }).id?.name === "jest";
  const definesMatchers = file.callsOf("defineMatcher", "defineMatcher.default", "asExtension").length > 0;
  const isOurs = (each: Node): boolean => addsMatchersOrGroups(file, each);
  return isJestNamespace && (definesMatchers || nodesIn(node, { entersFunctions: false }).some(isOurs));
}
