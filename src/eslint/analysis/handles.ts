import type { Scope } from "eslint";
import { includedBody } from "./groups";
import type { LintedFile } from "./linted-file";
import { DEFINITIONS, INCLUSIONS } from "./meaning";
import { callOf, textOf, type CallNode, type FunctionNode, type Node } from "./syntax";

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
  const parameters = groupParametersThatGetHandles(file);
  const others = new Set(file.callsOf(...DEFINITIONS).flatMap(({ node }) => handlesShownBy(file, node)));
  const uses: HandleUse[] = [];
  for (const [node, reference] of file.references) {
    if (!reference.isRead()) continue;
    const { name, source } = file.meaningOf(node) ?? {};
    const isParameter = parameters.has(reference.resolved);
    if (name === "Handle" || name === "subject" || isParameter || others.has(reference.resolved)) {
      uses.push({ node, definition: source as CallNode | undefined, isParameter });
    }
  }
  return uses;
}

/** The factory's `outer`, and an imported handle that the definition overrides. An imported name is never called. */
function handlesShownBy(file: LintedFile, definition: CallNode): (Scope.Variable | null)[] {
  const [first, second] = definition.arguments;
  const overridden = first && second && file.moduleOf(first) ? file.variableOf(first) : undefined;
  const isHandle =
    file.functionOf(second) && overridden?.references.some(({ identifier }) => callOf(identifier as Node));
  const outer = file.parameterOf(factoryOf(file, definition), 0);
  return [outer ?? [], isHandle && overridden ? overridden : []].flat();
}

function groupParametersThatGetHandles(file: LintedFile): Set<Scope.Variable | null> {
  const getsOnlyHandles = new Map<Scope.Variable, boolean>();
  for (const inclusion of file.callsOf(...INCLUSIONS)) {
    const body = includedBody(file, inclusion);
    for (const index of body?.params.keys() ?? []) {
      const parameter = file.parameterOf(body, index);
      const isHandle = file.meaningOf(inclusion.node.arguments[index + 1])?.name === "Handle";
      if (parameter) getsOnlyHandles.set(parameter, isHandle && getsOnlyHandles.get(parameter) !== false);
    }
  }
  return new Set([...getsOnlyHandles].flatMap(([parameter, isHandle]) => (isHandle ? parameter : [])));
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
  if (original) return original === definition ? undefined : definedName(file, original);
  return textOf(file.valueOf(first)) ?? (file.calls.get(definition)?.name === "subject" ? "subject" : undefined);
}
