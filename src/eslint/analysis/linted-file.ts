import type { SourceCode } from "eslint";
import type { TaggedTemplateExpression } from "estree";
import { LIBRARY_GLOBALS } from "../globals";
import { BLOCKS, isJests, meaningOfMember, TABLE_CALLS, type Meaning } from "./meaning";
import { Names } from "./names";
import { ancestorsOf, functionAround, isFunction, keyOf, parentOf, rootOf, withoutCasts } from "./syntax";
import type { CallNode, FunctionNode, Node } from "./syntax";

/** A call of one of the library's functions, or of Jest's, with the meaning of its callee. */
export interface Call extends Meaning {
  readonly node: CallNode;
}

const MAY_USE_LIBRARY = new RegExp(`jest-behaves|\\.(?:it|describe)\\b|\\b(?:${[...LIBRARY_GLOBALS].join("|")})\\b`);

const ENTERING = 1;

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
  readonly taggedTemplates: TaggedTemplateExpression[] = [];
  private readonly callsByName = new Map<string, Call[]>();
  private readonly owners = new Map<Node, Call>();

  constructor(sourceCode: SourceCode) {
    super(sourceCode);
    for (const step of sourceCode.traverse()) {
      const node = step.target as Node;
      if (!("phase" in step) || step.phase !== ENTERING) continue;
      if (node.type === "CallExpression") this.add(node);
      else if (node.type === "TaggedTemplateExpression") this.taggedTemplates.push(node);
    }
  }

  /** The calls of these functions, each function's in the order of the file. */
  callsOf(...names: string[]): Call[] {
    return names.flatMap((name) => this.callsByName.get(name) ?? []);
  }

  /** The call that a function is passed to, in place or by its name. */
  ownerOf(fn: Node | undefined): Call | undefined {
    return fn && this.owners.get(fn);
  }

  /** The first function among a call's arguments. */
  bodyOf({ arguments: args }: CallNode): FunctionNode | undefined {
    return args.map((argument) => this.functionOf(argument)).find(Boolean);
  }

  /** Whether `fn` is the body of a `describe`, a shared group or their like. */
  isBlock(fn: Node | undefined): boolean {
    const name = this.ownerOf(fn)?.name ?? "";
    return name === "Jest.describe" || BLOCKS.includes(name);
  }

  /** Whether `node` is inside a shared group, or another of the library's blocks, at any depth. */
  isInLibraryBlock(node: Node): boolean {
    return ancestorsOf(node).some((above) => BLOCKS.includes(this.ownerOf(above)?.name ?? ""));
  }

  /** The function that `node` runs in. A callback of `forEach` or `map` counts as part of the function around it. */
  runsIn(node: Node): FunctionNode | undefined {
    const fn = functionAround(node);
    const call = fn && parentOf(fn);
    return call?.type === "CallExpression" && /^(?:forEach|map)$/.test(keyOf(call.callee) ?? "")
      ? this.runsIn(call)
      : fn;
  }

  get usesLibrary(): boolean {
    return [...this.callsByName.keys()].some((name) => !isJests({ name }));
  }

  private add(node: CallNode): void {
    const meaning = this.meaningOf(node.callee) ?? this.presumedTableCall(node);
    if (!meaning) return;
    const call = { ...meaning, node };
    this.calls.set(node, call);
    if (!this.callsByName.get(call.name)?.push(call)) this.callsByName.set(call.name, [call]);
    for (const argument of node.arguments) {
      const fn = this.functionOf(argument);
      if (fn) this.owners.set(fn, call);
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
    return TABLE_CALLS.includes(`Table.${key}`) && this.mayBeTable(node.object) ? { name: `Table.${key}` } : undefined;
  }

  /** Neither an object that is written out, nor what the user's own `where` gave. */
  private mayBeTable(expression: Node): boolean {
    const value = this.valueOf(expression) ?? expression;
    const root = rootOf(value.type === "TaggedTemplateExpression" ? value.tag : value);
    if (root.type !== "Identifier" || LIBRARY_GLOBALS.has(root.name)) return false;
    return this.variableOf(root) !== undefined && value.type !== "ObjectExpression";
  }
}
