// An example is run with `eval`, so Jest's transform never sees it. This module does that work:
// it wraps each claim's expression in a call of the `Runtime`, then strips types and imports.
import { nodesIn, spanOf, type Node, type Span } from "../../base/syntax/walk";
import { callsAssert, consoleCallIn } from "./calls";
import { claimsIn, type Claim } from "./claims";
import { countLineBreaks, ExampleError, type Example } from "../example";
import type { JavaScript } from "./decorators";
import { parseWithLabels } from "./labels";
import { parseExample } from "./parse";
import { toJavaScript } from "./to-javascript";

/** The name under which compiled code finds its `Runtime`. */
export const RUNTIME = "$doctest";

export interface Compiled extends JavaScript {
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
export function compile(example: Example, file: string, readsLabels = false): Compiled {
  if (example.error) throw example.error;
  const parsed = (readsLabels ? parseWithLabels : parseExample)(example);
  const { code, tree } = parsed;
  const claims = claimsIn(parsed);
  const statements = tree.program.body;
  if (statements.length + tree.program.directives.length === 0) {
    throw new ExampleError("This example has no code. Write some, or remove the example.", example.line);
  }
  const edits = [
    ...statements.map(firstPartOf).map(({ start, line }) => insertion(start, `${RUNTIME}.startLine(${line});`)),
    ...claims.flatMap((claim, index) => editsForClaim(claim, index, code)),
    ...nodesIn(tree).flatMap(editsForImport),
  ];
  const imports = statements.flatMap((node) =>
    node.type === "ImportDeclaration" && node.importKind !== "type" ? node.source.value : [],
  );
  return { ...toJavaScript(edited(code, edits), parsed, file), claims, imports, asserts: callsAssert(tree) };
}

/** The decorators in `@sealed export class` lie before their statement. */
function firstPartOf(statement: Node): Span {
  const declaration = "declaration" in statement ? statement.declaration : undefined;
  const decorator = declaration?.type === "ClassDeclaration" ? declaration.decorators?.[0] : undefined;
  return spanOf(decorator && spanOf(decorator).start < spanOf(statement).start ? decorator : statement);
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
