// The rules have no type information, so this module is a small model of the library's API: it says
// what a member of each value is, and what a call of it gives.
import type * as ESTree from "estree";
import { JEST_GLOBALS } from "../globals";
import { fieldOf, keyOf, type CallNode, type Node } from "./syntax";

/** What an expression is to the library or to Jest. */
export interface Meaning {
  /**
   * An export and its members, such as `given.eager`; or a kind of value and its members, such as
   * `Table.it`. Kinds start with a capital letter, and Jest's functions with `Jest.`.
   */
  readonly name: string;
  /** The call that made the value. */
  readonly source?: CallNode | ESTree.TaggedTemplateExpression | undefined;
  /** The `.only` or `.skip` on the way to it. */
  readonly mode?: Node | undefined;
}

export const DEFINITIONS = ["given", "given.eager", "given.default", "given.perDescribe", "subject"];
export const GROUP_DEFINITIONS = ["sharedExamples", "sharedContext"];
export const INCLUSIONS = ["itBehavesLike", "includeExamples", "includeContext"];
export const MATCHER_DEFINITIONS = ["defineMatcher", "defineMatcher.value", "defineMatcher.default"];
export const TABLE_CALLS = ["Table.it", "Table.describe", "Table.itBehavesLike"];
export const WORDS = ["ContextWord", "ExpectationWord"];

/** Calls whose function runs while Jest collects tests, and has a scope of its own. */
export const BLOCKS = [...GROUP_DEFINITIONS, "customize", "Table.describe", "ContextWord"];

const HAS_MODES = new Set([...TABLE_CALLS, ...WORDS, "itBehavesLike", "scenarios", "specify", "its", "OneLiner"]);

const MAKERS_OF_EACH_KIND = {
  Handle: [...DEFINITIONS, "given.required", "lazy"],
  Group: GROUP_DEFINITIONS,
  Customization: ["customize"],
  Table: ["where", "where.product", "where.pairwise", "where.file", "where.folder", "Table.map"],
  OneLiner: ["specify", "its"],
  Vocabulary: ["specDsl"],
  Maker: MATCHER_DEFINITIONS,
  Matcher: ["Maker", "not"],
  Extension: ["asExtension"],
};

const RESULTS = new Map(
  Object.entries(MAKERS_OF_EACH_KIND).flatMap(([kind, makers]) => makers.map((maker) => [maker, kind] as const)),
);

const MODULES = new Map([
  ["jest-behaves", "Library"],
  ["jest-behaves/matchers", "ReadyMade"],
  ["@jest/globals", "Jest"],
]);

export function meaningOfModule(specifier: string | undefined): Meaning | undefined {
  const name = MODULES.get(specifier ?? "");
  return name === undefined ? undefined : { name };
}

export function isJests({ name }: Meaning): boolean {
  return name.startsWith("Jest");
}

/** What `owner[key]` is. `node` is the member expression, if there is one. */
export function meaningOfMember(owner: Meaning, key: string, node?: Node): Meaning | undefined {
  const { name, source, mode } = owner;
  if (name === "Library") return key === "default" ? owner : { name: key === "itIsExpected" ? "OneLiner" : key };
  if (name === "Jest") return JEST_GLOBALS.has(key) ? { name: `Jest.${JEST_GLOBALS.get(key)}` } : undefined;
  if (name === "Jest.it" || name === "Jest.describe") return key === "each" ? { name: `${name}.each` } : owner;
  if (name === "Vocabulary") return { name: isContextWord(owner, key) ? "ContextWord" : "ExpectationWord" };
  if (HAS_MODES.has(name) && (key === "only" || key === "skip")) return node ? { name, source, mode: node } : owner;
  if (name === "Table.it" && key === "concurrent") return owner;
  if (name === "OneLiner")
    return /^(?:not|resolves|rejects)$/.test(key) ? owner : { name: "OneLiner.to", source, mode };
  return { name: `${name}.${key}`, source, mode };
}

/** What a call of `callee` gives. */
export function meaningOfResult(callee: Meaning, source: NonNullable<Meaning["source"]>): Meaning | undefined {
  const { name } = callee;
  if (name === "subject" && source.type === "CallExpression" && source.arguments.length === 0) return undefined;
  if (name === "Table.filter" || name === "Table.named") return { name: "Table", source: callee.source };
  if (name === "Jest.it.each" || name === "Jest.describe.each") return { name: name.replace(".each", ""), source };
  if (/^Matcher\.(?!describe$|toString$|asymmetricMatch$)\w+$/.test(name)) return { name: "Matcher", source };
  const kind = /^(?:ReadyMade|matchers)\.\w+$/.test(name) ? "Matcher" : RESULTS.get(name);
  return kind === undefined ? undefined : { name: kind, source, mode: callee.mode };
}

/** Words that are not written out in the call of `specDsl` count as expectations, of which the rules assume less. */
function isContextWord({ source }: Meaning, word: string): boolean {
  const contexts = source?.type === "CallExpression" ? fieldOf(source.arguments[0], "contexts") : undefined;
  return contexts?.type === "ObjectExpression" && contexts.properties.some((each) => keyOf(each) === word);
}
