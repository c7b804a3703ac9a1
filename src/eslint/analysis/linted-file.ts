import type { SourceCode } from "eslint";
import type { TemplateLiteral } from "estree";
import { LIBRARY_GLOBALS } from "../globals";
import {
  BLOCKS,
  isJests,
  meaningOfMember,
  meaningOfModule,
  meaningOfResult,
  TABLE_CALLS,
  type Meaning,
} from "./meaning";
import { Names, requiredBy } from "./names";
import { functionAround, isFunction, keyOf, linkAfter, parentOf, rootOf, withCasts, withoutCasts } from "./syntax";
import type { CallNode, FunctionNode, Node } from "./syntax";

/** A call of one of the library's functions, or of Jest's, with the meaning of its callee. */
export interface Call extends Meaning {
  readonly node: CallNode;
}

const MAY_USE_LIBRARY = new RegExp(`jest-behaves|\\.(?:it|describe)\\b|\\b(?:${[...LIBRARY_GLOBALS].join("|")})\\b`);

const files = new WeakMap<SourceCode, LintedFile | undefined>();

/** What the rules know of a file. It is worked out once for all of them, and not at all if the file cannot use the library. */
export function lintedFile(sourceCode: SourceCode): LintedFile | undefined {
  if (!files.has(sourceCode)) {
    files.set(sourceCode, MAY_USE_LIBRARY.test(sourceCode.text) ? new LintedFile(sourceCode) : undefined);
  }
  return files.get(sourceCode);
}

export class LintedFile extends Names {
  readonly calls = new Map<Node, Call>();
  /** The template of each ``where`...` ``. */
  readonly templateTables: TemplateLiteral[] = [];
  private readonly callsByName = new Map<string, Call[]>();
  private readonly identifiersByName = new Map<string, Node[]>();
  private readonly bodies = new Map<Node, FunctionNode>();
  private readonly owners = new Map<Node, Call>();

  constructor(sourceCode: SourceCode) {
    super(sourceCode);
    // Every call that matters starts with a name, and following the names is quicker than a walk of the tree.
    for (const [node, reference] of this.references) if (reference.isRead()) this.follow(node);
  }

  /** The calls of these functions, in no particular order. */
  callsOf(...names: string[]): Call[] {
    return listsOf(this.callsByName, names);
  }

  /** The identifiers that are read and have one of these meanings. */
  identifiersOf(...names: string[]): Node[] {
    return listsOf(this.identifiersByName, names);
  }

  /** The call that a function is passed to, in place or by its name. */
  ownerOf(fn: Node | undefined): Call | undefined {
    return fn && this.owners.get(fn);
  }

  /** The first function among the arguments of one of `calls`. */
  bodyOf(call: CallNode): FunctionNode | undefined {
    return this.bodies.get(call);
  }

  /** Whether `fn` is the body of a `describe`, a shared group or their like. */
  isBlock(fn: Node | undefined): boolean {
    const name = this.ownerOf(fn)?.name ?? "";
    return name === "Jest.describe" || BLOCKS.includes(name);
  }

  /** Whether `node` is inside a shared group, or another of the library's blocks, at any depth. */
  isInLibraryBlock(node: Node): boolean {
    const fn = functionAround(node);
    return fn !== undefined && (BLOCKS.includes(this.ownerOf(fn)?.name ?? "") || this.isInLibraryBlock(fn));
  }

  /** The function that `node` runs in. A callback of `forEach` or `map` counts as part of the function around it. */
  runsIn(node: Node): FunctionNode | undefined {
    const fn = functionAround(node);
    const call = fn && parentOf(fn);
    return call?.type === "CallExpression" && /^(?:forEach|map)$/.test(keyOf(call.callee) ?? "")
      ? this.runsIn(call)
      : fn;
  }

  get calledNames(): string[] {
    return [...this.callsByName.keys()];
  }

  get usesLibrary(): boolean {
    return this.calledNames.some((name) => !isJests({ name }));
  }

  /** Notes a name, and each call in the chain of members and calls that starts with it. */
  private follow(identifier: Node): void {
    let meaning = this.meaningOf(identifier);
    if (meaning) append(this.identifiersByName, meaning.name, identifier);
    for (
      let node = withCasts(identifier), link = linkAfter(node);
      link;
      node = withCasts(link), link = linkAfter(node)
    ) {
      if (link.type === "MemberExpression") {
        const key = meaning && keyOf(link);
        meaning = meaning && key !== undefined ? meaningOfMember(meaning, key, link) : undefined;
      } else if (link.type === "TaggedTemplateExpression") {
        if (meaning?.name === "where") this.templateTables.push(link.quasi);
        meaning &&= meaningOfResult(meaning, link);
      } else {
        const callee = meaning ?? this.presumedTableCall(link);
        if (callee) this.add(link, callee);
        meaning = meaning ? meaningOfResult(meaning, link) : meaningOfModule(requiredBy(link));
      }
    }
  }

  private add(node: CallNode, { name, source, mode }: Meaning): void {
    const call = { name, source, mode, node };
    this.calls.set(node, call);
    append(this.callsByName, name, call);
    for (const argument of node.arguments) {
      const fn = this.functionOf(argument);
      if (!fn) continue;
      this.owners.set(fn, call);
      if (!this.bodies.has(node)) this.bodies.set(node, fn);
    }
  }

  /**
   * A table that is imported, passed in or made by a helper shows only in how it is used, as in
   * `cases.it((row) => ...)`. Other runners' `test.describe("title", () => ...)` takes no row.
   */
  private presumedTableCall({ callee, arguments: args }: CallNode): Meaning | undefined {
    const meaning = this.asMemberOfTable(callee);
    if (!meaning || !TABLE_CALLS.includes(meaning.name)) return undefined;
    const takesRow = args.some((each, index) => isFunction(each) && (index === 0 || each.params.length > 0));
    return takesRow || meaning.name === "Table.itBehavesLike" ? meaning : undefined;
  }

  private asMemberOfTable(expression: Node): Meaning | undefined {
    const node = withoutCasts(expression);
    const key = keyOf(node);
    if (node.type !== "MemberExpression" || key === undefined) return undefined;
    if (key === "only" || key === "skip" || key === "concurrent") {
      const owner = this.asMemberOfTable(node.object);
      return owner && meaningOfMember(owner, key, node);
    }
    return (key === "it" || key === "describe" || key === "itBehavesLike") && this.mayBeTable(node.object)
      ? { name: `Table.${key}` }
      : undefined;
  }

  /** Neither an object that is written out, nor what the user's own `where` gave. */
  private mayBeTable(expression: Node): boolean {
    const value = this.valueOf(expression) ?? expression;
    const root = rootOf(value.type === "TaggedTemplateExpression" ? value.tag : value);
    if (root.type !== "Identifier" || LIBRARY_GLOBALS.has(root.name)) return false;
    return this.variableOf(root) !== undefined && value.type !== "ObjectExpression";
  }
}

function append<Item>(lists: Map<string, Item[]>, name: string, item: Item): void {
  const list = lists.get(name);
  if (list) list.push(item);
  else lists.set(name, [item]);
}

function listsOf<Item>(lists: Map<string, Item[]>, names: string[]): Item[] {
  return ([] as Item[]).concat(...names.map((name) => lists.get(name) ?? []));
}
