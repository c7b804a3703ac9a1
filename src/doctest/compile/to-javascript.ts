// Sucrase is quick and keeps every line in place, but it leaves decorators in, which Node cannot run,
// and it drops namespaces without a word. The first go to the project's TypeScript; the second are refused.
import type { Transform } from "sucrase";
import { load } from "../../base/modules/load";
import type { Parsed } from "../../base/syntax/parse";
import { nodesIn, spanOf, type Node } from "../../base/syntax/walk";
import { ExampleError } from "../example";
import { needsTypeScript, withoutDecorators, type JavaScript } from "./decorators";

/** Gives the body of an async function. `code` is the text of `parsed` with its claims turned into calls. */
export function toJavaScript(code: string, { tree, plugins }: Parsed, file: string): JavaScript {
  const nodes = nodesIn(tree);
  for (const node of nodes) requireRunnable(node, tree);
  const jsx: Transform[] = plugins.includes("jsx") ? ["jsx"] : [];
  const types: Transform[] = plugins.includes("typescript") ? ["typescript"] : [];
  if (!nodes.some(needsTypeScript)) return { body: withSucrase(code, [...types, ...jsx]), sourceLine: (line) => line };
  const extension = (types.length > 0 ? "ts" : "js") + (jsx.length > 0 ? "x" : "");
  const { body, sourceLine } = withoutDecorators(code, nodes, extension, file);
  return { body: withSucrase(body, jsx), sourceLine };
}

function withSucrase(code: string, transforms: Transform[]): string {
  return load("sucrase").transform(code, {
    transforms: [...transforms, "imports"],
    disableESTransforms: true,
    keepUnusedImports: !transforms.includes("typescript"),
    jsxRuntime: "automatic",
    production: true,
  }).code;
}

/** A namespace may be dropped if it holds only types, or if it runs nothing and nothing reads it. */
function requireRunnable(node: Node, tree: Node): void {
  if (node.type !== "TSModuleDeclaration" || node.declare || node.id.type !== "Identifier") return;
  const { name } = node.id;
  const inside = nodesIn(node);
  const holdsValues = inside.some(({ type }) => /^(?:Variable|Function|Class|TSEnum)Declaration$/.test(type));
  const isRead = nodesIn(tree, ({ type }) => type !== "TSTypeReference").some(
    (each) => each !== node.id && each.type === "Identifier" && each.name === name,
  );
  if (!(holdsValues && isRead) && !inside.some(({ type }) => /^(?:CallExpression|ExpressionStatement)$/.test(type)))
    return;
  throw new ExampleError(
    `doctest cannot run the TypeScript namespace ${name}, which holds code. ` +
      "Use an object or a module instead, or leave the example out with the word no-doctest.",
    spanOf(node).line,
  );
}
