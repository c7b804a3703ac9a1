// A run warns of a misspelt override only if its tests pass. This rule also finds the one that makes them fail.
import { isLikelyTypo } from "../../base/text/suggest";
import { includedBody } from "../analysis/groups";
import { definedName } from "../analysis/handles";
import type { LintedFile } from "../analysis/linted-file";
import { DEFINITIONS, GROUP_DEFINITIONS, INCLUSIONS } from "../analysis/meaning";
import { ancestorsOf, functionAround, keyOf, nodesIn, parentOf, textOf, type Node } from "../analysis/syntax";
import { columnsOf } from "../analysis/tables";
import { defineRule } from "./rule";

/** A name that a `given` or a column supplies, and that nothing in its own call reads. */
interface Override {
  readonly name: string;
  readonly node: Node;
  readonly isColumn: boolean;
}

export const validOverride = defineRule({
  description: "Require an override to have the name of the lazy value that it replaces",
  messages: { unread: "Nothing reads `{{name}}`, and it overrides nothing. Did you mean the lazy value `{{meant}}`?" },
  check(file, context) {
    const definitions = file.callsOf(...DEFINITIONS, "given.required").map(({ node }) => node);
    const withHandles = definitions.filter((each) => !isDropped(each));
    if (withHandles.length === 0) return;
    const overrides = [...droppedDefinitions(file), ...unreadColumns(file)];
    for (const override of overrides) {
      const { name, node } = override;
      const meant = withHandles
        .flatMap((each) => (couldReplace(override, each) && definedName(file, each)) || [])
        .find((other) => resembles(override, other));
      if (meant !== undefined && !mayBeRead(file, override, overrides))
        context.report({ node, messageId: "unread", data: { name, meant } });
    }
  },
});

function isDropped(definition: Node): boolean {
  return parentOf(definition)?.type === "ExpressionStatement";
}

function droppedDefinitions(file: LintedFile): Override[] {
  return file.callsOf("given").flatMap(({ node: call }) => {
    const [node] = call.arguments;
    const name = textOf(node);
    return node && name !== undefined && isDropped(call) ? { name, node, isColumn: false } : [];
  });
}

/** The columns of `where(...).it(...)` that neither the title nor the row's pattern names. */
function unreadColumns(file: LintedFile): Override[] {
  return file.callsOf("Table.it", "Table.describe").flatMap(({ node: call, source }) => {
    const body = file.bodyOf(call);
    const isInline = source && file.calls.get(source)?.name === "where" && ancestorsOf(source).includes(call);
    const [row] = body?.params ?? [];
    if (!isInline || !body || (row && row.type !== "ObjectPattern")) return [];
    const read = row?.properties.map(keyOf) ?? [];
    if (read.includes(undefined)) return [];
    const title = textOf(call.arguments[0]) ?? "";
    const unread = columnsOf(file, source)?.filter((name) => !read.includes(name) && !title.includes(name)) ?? [];
    return unread.map((name) => {
      const written = nodesIn(source, { entersFunctions: false }).find(
        (each) => (keyOf(each) ?? textOf(each)) === name,
      );
      return { name, node: written ?? source, isColumn: true };
    });
  });
}

/** A column replaces a value of its own `describe` too. A `given` beside another is a second value. */
function couldReplace({ node, isColumn }: Override, definition: Node): boolean {
  const scope = functionAround(definition);
  if (scope === functionAround(node)) return isColumn;
  return !scope || ancestorsOf(node).includes(scope);
}

/** A column may be there only to label its row, so `userKind` beside `user` is no evidence. */
function resembles({ name, isColumn }: Override, other: string): boolean {
  if (isLikelyTypo(name, other)) return true;
  const [short, long] = [name, other].map((each) => each.toLowerCase()).sort((a, b) => a.length - b.length);
  if (!short || !long || short.length < 3) return false;
  return isAbbreviation(short, long) || (!isColumn && long.includes(short));
}

/** As `qty` is for `quantity`: the first letter, and some of the later consonants. */
function isAbbreviation(short: string, long: string): boolean {
  return /^[a-z][b-df-hj-np-tv-z]+$/.test(short) && new RegExp(`^${[...short].join(".*")}`).test(long);
}

/** Whether the file has another use of the name, or a group here or in another file could read it. */
function mayBeRead(file: LintedFile, { name, node }: Override, overrides: Override[]): boolean {
  const isGroup = (fn: Node): boolean => GROUP_DEFINITIONS.includes(file.ownerOf(fn)?.name ?? "");
  const inclusions = file.callsOf(...INCLUSIONS, "Table.itBehavesLike");
  if (ancestorsOf(node).some(isGroup) || inclusions.some((each) => !includedBody(file, each))) return true;
  if (file.sourceCode.scopeManager.scopes.some((scope) => scope.set.get(name)?.defs.length)) return true;
  const isOverride = (text: Node): boolean => overrides.some((each) => each.node === text);
  return nodesIn(file.sourceCode.ast, { entersFunctions: true }).some(
    (each) => textOf(each) === name && !isOverride(each),
  );
}
