// An example is run with `eval`, so Jest's transform never sees it. This module does that work:
// it wraps each claim's expression in a call of the `Runtime`, then strips types and imports.
import type { Transform } from "sucrase";
import { load } from "../../base/modules/load";
import { nodesIn, spanOf, type Node } from "../../base/syntax/walk";
import { callsAssert, consoleCallIn } from "./calls";
import { claimsIn, type Claim } from "./claims";
import { countLineBreaks, ExampleError, type Example } from "../example";
import { parseWithLabels } from "./labels";
import { parseExample } from "./parse";

/** The name under which compiled code finds its `Runtime`. */
export const RUNTIME = "$doctest";

export interface Compiled {
  /** The body of an async function, with every line where it was. */
  readonly body: string;
  readonly claims: readonly Claim[];
  /** The modules that its `import` statements name. */
  readonly imports: readonly string[];
  /** Whether it calls Node's `assert`, or a library's, which Jest does not count. */
  readonly asserts: boolean;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Turns an example into plain JavaScript in which each claim is a call. */
export function compile({ code: written, isTypeScript, error, line }: Example, readsLabels = false): Compiled {
  if (error) throw error;
  const parsed = (readsLabels ? parseWithLabels : parseExample)(written, isTypeScript);
  const { code, tree, plugins } = parsed;
  const claims = claimsIn(parsed);
  const statements = tree.program.body;
  if (statements.length + tree.program.directives.length === 0) {
    throw new ExampleError("This example has no code. Write some, or remove the example.", line);
  }
  const edits = [
    ...statements.map(spanOf).map(({ start, line }) => insertion(start, `${RUNTIME}.startLine(${line});`)),
    ...claims.flatMap((claim, index) => editsForClaim(claim, index, code)),
    ...nodesIn(tree).flatMap(editsForImport),
  ];
  const { code: body } = load("sucrase").transform(edited(code, edits), {
    transforms: [...(plugins as Transform[]), "imports"],
    disableESTransforms: true,
    keepUnusedImports: !plugins.includes("typescript"),
    jsxRuntime: "automatic",
    production: true,
  });
  const imports = statements.flatMap((node) =>
    node.type === "ImportDeclaration" && node.importKind !== "type" ? node.source.value : [],
  );
  return { body, claims, imports, asserts: callsAssert(tree) };
}

function editsForClaim(claim: Claim, index: number, code: string): Edit[] {
  const [before, after] = callAround(claim, index);
  const { start, end } = spanOf(claim.expression);
  const lineBreaks = countLineBreaks(code.slice(claim.start, claim.end)) - countLineBreaks(after);
  const logger = "value" in claim ? consoleCallIn(claim.expression) : undefined;
  const watch = logger
    ? [insertion(start, `${RUNTIME}.watch(`), insertion(spanOf(logger.object).end, `, "${logger.method}")`)]
    : [];
  return [insertion(start, before), ...watch, insertion(end, after), { ...claim, text: "\n".repeat(lineBreaks) }];
}

function callAround(claim: Claim, index: number): [string, string] {
  if ("value" in claim) return [` ${RUNTIME}.equals(${index}, (`, `), (${claim.value}))`];
  // The value is put in a list: returning a promise from an async function would await it.
  return awaits(claim.expression)
    ? [` await ${RUNTIME}.throws(${index}, async () => [(`, ")])"]
    : [` ${RUNTIME}.throws(${index}, () => [(`, ")])"];
}

function awaits(expression: Node): boolean {
  const outsideFunctions = nodesIn(expression, ({ type }) => !/Function|Method/.test(type));
  return outsideFunctions.some(({ type }) => type === "AwaitExpression");
}

/** Replaces the keyword in `import()` and `import.meta`, which work only in a real module. */
function editsForImport(node: Node): Edit[] {
  const { start } = spanOf(node);
  const isImport = node.type === "Import" || (node.type === "MetaProperty" && node.meta.name === "import");
  return isImport ? [{ start, end: start + "import".length, text: `${RUNTIME}.importKeyword` }] : [];
}

function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

function edited(code: string, edits: Edit[]): string {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  const pieces = sorted.map(({ start, text }, index) => code.slice(sorted[index - 1]?.end ?? 0, start) + text);
  return pieces.join("") + code.slice(sorted.at(-1)?.end ?? 0);
}
