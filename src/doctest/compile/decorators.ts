import type { CompilerOptions } from "typescript";
import { load, LocalModule } from "../../base/modules/load";
import { nodesIn, spanOf, type Node } from "../../base/syntax/walk";
import { ExampleError } from "../example";

type TypeScript = typeof import("typescript");

export interface JavaScript {
  readonly body: string;
  /** The line of the example's code that a place in `body` comes from. All count from 0. */
  readonly sourceLine: (line: number, column: number) => number;
}

export function needsTypeScript({ type }: Node): boolean {
  return type === "Decorator" || type === "ClassAccessorProperty";
}

/** Compiles decorators and types away, as the project's own code would be. Imports and JSX stay. */
export function withoutDecorators(code: string, nodes: Node[], extension: string, file: string): JavaScript {
  const typeScript = loadTypeScript(nodes.find(needsTypeScript) as Node);
  const { ES2022 } = typeScript.ScriptTarget;
  const project = optionsFor(typeScript, file);
  const { outputText, sourceMapText = "{}" } = typeScript.transpileModule(code, {
    fileName: `example.${extension}`,
    compilerOptions: {
      experimentalDecorators: project.experimentalDecorators === true || nodes.some(decoratesParameter),
      emitDecoratorMetadata: project.emitDecoratorMetadata === true,
      useDefineForClassFields: project.useDefineForClassFields ?? (project.target ?? ES2022) >= ES2022,
      target: ES2022,
      module: typeScript.ModuleKind.ESNext,
      jsx: typeScript.JsxEmit.Preserve,
      sourceMap: true,
    },
  });
  const map = new LocalModule.SourceMap(JSON.parse(sourceMapText) as never);
  return {
    body: outputText.replace(/^\/\/# sourceMappingURL=.*/m, ""),
    sourceLine: (line, column) => (map.findEntry(line, column) as { originalLine?: number }).originalLine ?? 0,
  };
}

/** Only TypeScript's older, experimental decorators can. */
function decoratesParameter(node: Node): boolean {
  return node.type === "ClassMethod" && node.params.some((each) => nodesIn(each).some(needsTypeScript));
}

function loadTypeScript(decorator: Node): TypeScript {
  try {
    const typeScript = load("typescript");
    if ("transpileModule" in typeScript && Number.parseInt(typeScript.version) >= 5) return typeScript;
  } catch {
    // It is an optional peer.
  }
  throw new ExampleError(
    "doctest needs the package typescript, version 5 or 6, to run a decorator or an `accessor`. " +
      "Install it, or leave the example out with the word no-doctest.",
    spanOf(decorator).line,
  );
}

/** The settings of the tsconfig.json nearest to the documented file, which say what a decorator means there. */
function optionsFor(typeScript: TypeScript, file: string): CompilerOptions {
  const { sys } = typeScript;
  const path = typeScript.findConfigFile(load("node:path").dirname(file), (name) => sys.fileExists(name));
  const host = { ...sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  return (path && typeScript.getParsedCommandLineOfConfigFile(path, {}, host)?.options) || {};
}
