import type { Transform } from "sucrase";
import { load } from "../base/modules/load";
import { nodesIn, spanOf, type Node } from "../base/syntax/walk";
import { callsAssert, loggerIn } from "./calls";
import { claimsIn, parseWithClaims, type Claim } from "./claims";
import { countLineBreaks, Flaw, type Example } from "./example";
import { withLabelsAsClaims } from "./labels";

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
export function compile({ code: written, isTypeScript, flaw, line }: Example, readsLabels = false): Compiled {
  if (flaw) throw flaw;
  const parsed = parseWithClaims(readsLabels ? withLabelsAsClaims(written, isTypeScript) : written, isTypeScript);
  const { code, tree, plugins } = parsed;
  const claims = claimsIn(parsed);
  const statements = tree.program.body;
  if (statements.length + tree.program.directives.length === 0) {
    throw new Flaw("This example has no code. Write some, or remove the example.", line);
  }
  const edits = [
    ...statements.map(spanOf).map(({ start, line }) => insertion(start, `${RUNTIME}.reach(${line});`)),
    ...claims.flatMap((claim, index) => checkOf(claim, index, code)),
    ...nodesIn(tree).flatMap(moduleSyntaxOf),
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

function checkOf(claim: Claim, index: number, code: string): Edit[] {
  const [before, after] = callAround(claim, index);
  const { start, end } = spanOf(claim.subject);
  const lineBreaks = countLineBreaks(code.slice(claim.start, claim.end)) - countLineBreaks(after);
  const logger = "value" in claim ? loggerIn(claim.subject) : undefined;
  const watch = logger
    ? [insertion(start, `${RUNTIME}.watch(`), insertion(spanOf(logger.object).end, `, "${logger.method}")`)]
    : [];
  return [insertion(start, before), ...watch, insertion(end, after), { ...claim, text: "\n".repeat(lineBreaks) }];
}

function callAround(claim: Claim, index: number): [string, string] {
  if ("value" in claim) return [` ${RUNTIME}.equals(${index}, (`, `), (${claim.value}))`];
  // In a list, so that a promise which the example does not await is not awaited for it.
  return awaits(claim.subject)
    ? [` await ${RUNTIME}.throws(${index}, async () => [(`, ")])"]
    : [` ${RUNTIME}.throws(${index}, () => [(`, ")])"];
}

function awaits(expression: Node): boolean {
  const outsideFunctions = nodesIn(expression, ({ type }) => !/Function|Method/.test(type));
  return outsideFunctions.some(({ type }) => type === "AwaitExpression");
}

/** `import()` and `import.meta`, which only a real module has. */
function moduleSyntaxOf(node: Node): Edit[] {
  const { start } = spanOf(node);
  const isImport = node.type === "Import" || (node.type === "MetaProperty" && node.meta.name === "import");
  return isImport ? [{ start, end: start + "import".length, text: `${RUNTIME}.load` }] : [];
}

function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

function edited(code: string, edits: Edit[]): string {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  const pieces = sorted.map(({ start, text }, index) => code.slice(sorted[index - 1]?.end ?? 0, start) + text);
  return pieces.join("") + code.slice(sorted.at(-1)?.end ?? 0);
}
