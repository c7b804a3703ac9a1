import { amend, bareError, isErrorLike } from "../../base/errors/amend";
import { CallSite } from "../../base/errors/call-site";
import { frameAt, positionOf, type Position } from "../../base/errors/frames";
import { load } from "../../base/modules/load";
import { assertionCount } from "../../jest/expect";
import { compile, RUNTIME, type Compiled } from "../compile/compile";
import type { DocumentedFile } from "../find/documented-file";
import { ExampleError, type Example } from "../example";
import { ModuleLoader } from "./modules";
import { Runtime } from "./runtime";

type Program = (scope: object) => (runtime: Runtime) => Promise<void>;

/** Runs one example, and knows which of its lines a failure belongs to. */
export class ExampleRun {
  private line: number;
  private sourceLine: Compiled["sourceLine"] = (line) => line;
  /** The example's name in stack frames. With the file's own name, it would get that file's source map and coverage. */
  private readonly url: string;

  constructor(
    private readonly file: DocumentedFile,
    private readonly example: Example,
    private readonly userScope: object,
    private readonly requiresClaims = false,
  ) {
    this.line = example.line;
    this.url = `example:${load("node:url").pathToFileURL(file.path).pathname.replaceAll("'", "%27")}`;
  }

  /** The line that failed or, after a timeout, the one that is still running. */
  get position(): Position {
    return this.positionAt(this.line);
  }

  async run(): Promise<void> {
    this.line = this.example.line;
    let runtime: Runtime | undefined;
    try {
      const { body, sourceLine, claims, imports, asserts } = compile(this.example, this.file.path, this.requiresClaims);
      this.sourceLine = sourceLine;
      const modules = new ModuleLoader(this.file.path);
      await modules.prepare(this.file.hasExports ? [this.file.path, ...imports] : imports);
      runtime = new Runtime(claims, (line) => (this.line = line), modules.importKeyword);
      const before = assertionCount();
      await this.evaluate(body)(this.scope(modules))(runtime);
      runtime.finish();
      if (this.requiresClaims && !asserts && assertionCount() === before) throw checksNothing(this.example);
    } catch (error) {
      throw runtime?.firstFailure
        ? this.atFailedLine(runtime.firstFailure.error, runtime.firstFailure.line)
        : this.atFailedLine(error);
    }
  }

  /** Only `eval` compiles in the test's realm. `with` keeps exports live, and lets the example shadow them. */
  private evaluate(body: string): Program {
    const source = `(function (scope) { with (scope) return async function (${RUNTIME}) { ${body}\n} })`;
    // With the empty lines, a frame that we never see, as in Jest's console output, has its line too.
    return (0, eval)(`${"\n".repeat(this.example.codeLine - 1)}${source}\n//# sourceURL=${this.url}`) as Program;
  }

  private scope({ require, importKeyword }: ModuleLoader): object {
    const exported: unknown = this.file.hasExports ? require(this.file.path) : undefined;
    const { expect, jest } = require("@jest/globals") as Record<string, unknown>;
    const module = { exports: {} };
    const { filename: __filename, dirname: __dirname } = importKeyword.meta;
    const basics = { expect, jest, require, module, exports: module.exports, __filename, __dirname };
    return scopeOf([this.userScope, exported, mainExportByName(exported), basics]);
  }

  /** Notes the line that `thrown` belongs to, and points its stack at the documented file. */
  private atFailedLine(thrown: unknown, claimLine?: number): Error {
    const isOwn = (frame: string): boolean => frame.includes(this.url);
    const { codeLine } = this.example;
    const lineOf = (frame: string | undefined): number | undefined => {
      const place = positionOf(frame ?? "");
      return place && codeLine + this.sourceLine(place.line - codeLine, place.column - 1);
    };
    if (thrown instanceof ExampleError) {
      this.line = Math.max(thrown.line, this.example.line);
      return bareError(thrown.message);
    }
    const frames = isErrorLike(thrown) ? new CallSite(thrown).frames : [];
    this.line = claimLine ?? lineOf(frames.find(isOwn)) ?? this.line;
    const plain = (frame: string): string => frameAt(this.positionAt(lineOf(frame) ?? this.line));
    return amend(thrown, { frames: (all) => all.map((frame) => (isOwn(frame) ? plain(frame) : frame)) });
  }

  /** Compiling moves the columns, so a position is where the line's code starts. */
  private positionAt(line: number): Position {
    const code = this.example.code.split("\n")[line - this.example.codeLine]?.trim() ?? "";
    return { file: this.file.path, line, column: Math.max(0, this.file.lines[line - 1]?.indexOf(code) ?? 0) + 1 };
  }
}

function checksNothing({ line }: Example): ExampleError {
  return new ExampleError(
    "This example checks nothing, and `requireClaims` is on. Add a claim such as `// => 4`, " +
      "or leave the example out with the word no-doctest.",
    line,
  );
}

/** The fields of `layers`, earlier ones winning. A name is looked up on use, since a file may export thousands. */
function scopeOf(layers: unknown[]): object {
  const layerWith = (name: PropertyKey): unknown =>
    layers.find((layer) => Object(layer) === layer && Object.prototype.propertyIsEnumerable.call(layer, name));
  return new Proxy(Object.create(null) as object, {
    has: (_, name) => layerWith(name) !== undefined,
    get: (_, name) => (layerWith(name) as Record<PropertyKey, unknown> | undefined)?.[name],
    set: () => false,
  });
}

/** A default export, or `module.exports` itself, goes by the name of its function or class. */
function mainExportByName(exported: unknown): object {
  const main = typeof exported === "function" ? exported : (exported as { default?: unknown } | undefined)?.default;
  return typeof main === "function" ? { [main.name]: main } : {};
}
