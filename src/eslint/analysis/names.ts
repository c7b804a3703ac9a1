import type { Scope, SourceCode } from "eslint";
import { JEST_GLOBALS, LIBRARY_GLOBALS } from "../globals";
import { meaningOfMember, meaningOfModule, meaningOfResult, type Meaning } from "./meaning";
import { isFunction, keyOf, parentOf, textOf, withoutCasts, type FunctionNode, type Node } from "./syntax";

/** Resolves the names of one file by scope, through imports, renames and constants. */
export class Names {
  /** Every use of a name, by its identifier. */
  readonly references = new Map<Node, Scope.Reference>();
  private readonly meanings = new Map<Scope.Variable, Meaning | undefined>();

  constructor(readonly sourceCode: SourceCode) {
    for (const scope of sourceCode.scopeManager.scopes) {
      for (const reference of scope.references) this.references.set(reference.identifier as Node, reference);
    }
  }

  /** The variable that an identifier refers to, unless it is a global. */
  variableOf(node: Node): Scope.Variable | undefined {
    const variable = this.references.get(node)?.resolved;
    return variable?.defs.length ? variable : undefined;
  }

  /** The variable that a parameter declares, unless it is a pattern. */
  parameterOf(fn: FunctionNode | undefined, index: number): Scope.Variable | undefined {
    const parameter = fn?.params[index];
    if (!fn || !parameter) return undefined;
    const name = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    return this.sourceCode.getDeclaredVariables(fn).find(({ defs }) => defs[0]?.name === name);
  }

  /** What an expression stands for: for a constant its initial value, and for a function's name the function. */
  valueOf(expression: Node | null | undefined, seen: Node[] = []): Node | undefined {
    const node = expression ? withoutCasts(expression) : undefined;
    const variable = node && this.variableOf(node);
    if (!variable || seen.includes(node) || !isConstant(variable)) return node;
    const definition = variable.defs.at(-1);
    if (definition?.type === "FunctionName") return definition.node;
    const isWhole = definition?.type === "Variable" && definition.node.id === definition.name;
    return (isWhole && this.valueOf(definition.node.init, [...seen, node])) || node;
  }

  functionOf(expression: Node | null | undefined): FunctionNode | undefined {
    const value = this.valueOf(expression);
    return isFunction(value) ? value : undefined;
  }

  meaningOf(expression: Node | null | undefined): Meaning | undefined {
    const node = expression && withoutCasts(expression);
    switch (node?.type) {
      case "Identifier": {
        const variable = this.variableOf(node);
        return variable ? this.meaningOfVariable(variable) : GLOBALS.get(node.name);
      }
      case "MemberExpression":
        return member(this.meaningOf(node.object), keyOf(node), node);
      case "AwaitExpression":
        return node.argument.type === "ImportExpression" ? meaningOfModule(textOf(node.argument.source)) : undefined;
      case "CallExpression":
      case "TaggedTemplateExpression": {
        const required = requiredBy(node);
        if (required) return meaningOfModule(required);
        const callee = this.meaningOf(node.type === "CallExpression" ? node.callee : node.tag);
        return callee && meaningOfResult(callee, node);
      }
      default:
        return undefined;
    }
  }

  /** The module that a name is imported or required from. */
  moduleOf(node: Node): string | undefined {
    const definition = this.variableOf(node)?.defs[0];
    if (definition?.type === "Variable") return requiredBy(definition.node.init);
    return definition?.type === "ImportBinding" ? textOf(definition.parent.source) : undefined;
  }

  meaningOfVariable(variable: Scope.Variable): Meaning | undefined {
    if (!this.meanings.has(variable)) {
      // A variable may be defined in terms of itself.
      this.meanings.set(variable, undefined);
      const name = variable.defs[0]?.name;
      if (name && isConstant(variable)) this.meanings.set(variable, this.meaningOfBinding(name));
    }
    return this.meanings.get(variable);
  }

  /** What a declaration or an import binds to a name, or to a pattern of names. */
  private meaningOfBinding(target: Node): Meaning | undefined {
    const parent = parentOf(target);
    const outer = parent && parentOf(parent);
    if (parent?.type === "VariableDeclarator") return this.meaningOf(parent.init);
    if (outer?.type === "ObjectPattern") return member(this.meaningOfBinding(outer), keyOf(parent));
    if (outer?.type === "ImportDeclaration") {
      const module = meaningOfModule(textOf(outer.source));
      if (parent?.type !== "ImportSpecifier") return module;
      return member(module, parent.imported.type === "Identifier" ? parent.imported.name : textOf(parent.imported));
    }
    // TypeScript's `import behaves = require("jest-behaves")`.
    return meaningOfModule(textOf((parent as { moduleReference?: { expression?: Node } }).moduleReference?.expression));
  }
}

function member(owner: Meaning | undefined, key: string | undefined, node?: Node): Meaning | undefined {
  return owner && key !== undefined ? meaningOfMember(owner, key, node) : undefined;
}

const GLOBALS = new Map([
  ...Array.from(JEST_GLOBALS.keys(), (name) => [name, meaningOfMember({ name: "Jest" }, name)] as const),
  ...Array.from(LIBRARY_GLOBALS, (name) => [name, meaningOfMember({ name: "Library" }, name)] as const),
]);

/** The module that `node` names, if it is a call of `require`. */
export function requiredBy(node: Node | null | undefined): string | undefined {
  if (node?.type !== "CallExpression" || node.callee.type !== "Identifier") return undefined;
  return node.callee.name === "require" ? textOf(node.arguments[0]) : undefined;
}

function isConstant({ defs: [definition], references }: Scope.Variable): boolean {
  if (definition?.type === "Parameter") return false;
  const isDeclaredSo =
    definition?.type === "ImportBinding" || (definition?.type === "Variable" && definition.parent.kind === "const");
  return isDeclaredSo || !references.some((each) => each.isWrite() && !each.init);
}
