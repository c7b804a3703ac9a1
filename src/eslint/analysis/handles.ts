import type { Scope } from "eslint";
import { includedBody } from "./groups";
import type { LintedFile } from "./linted-file";
import { DEFINITIONS, INCLUSIONS } from "./meaning";
import { callOf, startOf, textOf, type CallNode, type FunctionNode, type Node } from "./syntax";

/** A place where the handle of a lazy value is named. */
export interface HandleUse {
  readonly node: Node;
  /** The call that returned the handle, where this file shows it. */
  readonly definition: CallNode | undefined;
  /** Whether it is a shared group's parameter. */
  readonly isParameter: boolean;
}

const usesByFile = new WeakMap<LintedFile, HandleUse[]>();

export function handleUsesIn(file: LintedFile): HandleUse[] {
  const uses = usesByFile.get(file) ?? findUses(file);
  usesByFile.set(file, uses);
  return uses;
}

function findUses(file: LintedFile): HandleUse[] {
  const named = file.identifiersOf("Handle", "subject");
  const others = new Set(file.callsOf(...DEFINITIONS).flatMap(({ node }) => handlesShownBy(file, node)));
  const usesOf = (variables: Iterable<Scope.Variable>, isParameter: boolean): HandleUse[] =>
    [...variables]
      .flatMap(({ references }) => references.filter((each) => each.isRead()))
      .map(({ identifier }) => ({ node: identifier as Node, definition: undefined, isParameter }));
  return [
    ...named.map((node) => ({
      node,
      definition: file.meaningOf(node)?.source as CallNode | undefined,
      isParameter: false,
    })),
    ...usesOf(others, false),
    ...usesOf(groupParametersThatGetHandles(file), true),
  ];
}

/** The factory's `outer`, and an imported handle that the definition overrides. An imported string would not be called. */
function handlesShownBy(file: LintedFile, definition: CallNode): Scope.Variable[] {
  const factory = factoryOf(file, definition);
  const outer = file.parameterOf(factory, 0);
  const shown = outer ? [outer] : [];
  const [first] = definition.arguments;
  if (!factory || !first || !file.moduleOf(first) || file.meaningOf(first)) return shown;
  const imported = file.variableOf(first);
  const isCalled = imported?.references.some(({ identifier }) => callOf(identifier as Node));
  return imported && isCalled && file.functionOf(definition.arguments[1]) ? [...shown, imported] : shown;
}

function groupParametersThatGetHandles(file: LintedFile): Scope.Variable[] {
  const getsOnlyHandles = new Map<Scope.Variable, boolean>();
  for (const inclusion of file.callsOf(...INCLUSIONS)) {
    const body = includedBody(file, inclusion);
    for (const index of body?.params.keys() ?? []) {
      const parameter = file.parameterOf(body, index);
      const isHandle = file.meaningOf(inclusion.node.arguments[index + 1])?.name === "Handle";
      if (parameter) getsOnlyHandles.set(parameter, isHandle && getsOnlyHandles.get(parameter) !== false);
    }
  }
  return [...getsOnlyHandles].flatMap(([parameter, isHandle]) => (isHandle ? parameter : []));
}

export function factoryOf(file: LintedFile, definition: CallNode | undefined): FunctionNode | undefined {
  return definition && file.bodyOf(definition);
}

/** Whether `fn` builds a lazy value. */
export function isFactory(file: LintedFile, fn: Node | undefined): boolean {
  return [...DEFINITIONS, "lazy"].includes(file.ownerOf(fn)?.name ?? "");
}

/** The name of the lazy value that a call defines or overrides. */
export function definedName(file: LintedFile, definition: CallNode): string | undefined {
  const [first] = definition.arguments;
  const handle = file.meaningOf(first);
  const original = handle?.name === "Handle" ? (handle.source as CallNode) : undefined;
  if (original) return startOf(original) < startOf(definition) ? definedName(file, original) : undefined;
  return textOf(file.valueOf(first)) ?? (file.calls.get(definition)?.name === "subject" ? "subject" : undefined);
}
