import { amend, bareError, isErrorLike } from "../base/errors/amend";
import { CallSite } from "../base/errors/call-site";
import { frameAt, positionOf, type Position } from "../base/errors/frames";
import { load } from "../base/modules/load";
import { assertionCount } from "../jest/expect";
import { compile, RUNTIME } from "./compile";
import type { DocumentedFile } from "./documented-file";
import { Flaw, type Example } from "./example";
import { Modules, withFields } from "./modules";
import { Runtime } from "./runtime";

type Program = (scope: object) => (runtime: Runtime) => Promise<void>;

/** Runs one example, and knows which of its lines a failure belongs to. */
export class ExampleRun {
  private line: number;
  /** Its name in stack frames. Under the file's own name or URL, it would get the file's source map and count as its coverage. */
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
      const { body, claims, imports, asserts } = compile(this.example, this.requiresClaims);
      const modules = new Modules(this.file.path);
      await modules.prepare(this.file.hasExports ? [this.file.path, ...imports] : imports);
      runtime = new Runtime(claims, (line) => (this.line = line), this.importKeyword(modules));
      const before = assertionCount();
      await this.evaluate(body)(this.scope(modules))(runtime);
      runtime.finish();
      if (this.requiresClaims && !asserts && assertionCount() === before) throw checksNothing(this.example);
    } catch (error) {
      throw runtime?.broken ? this.located(runtime.broken.error, runtime.broken.line) : this.located(error);
    }
  }

  /** Only `eval` compiles in the test's realm. `with` keeps exports live, and lets the example shadow them. */
  private evaluate(body: string): Program {
    const source = `(function (scope) { with (scope) return async function (${RUNTIME}) { ${body}\n} })`;
    return (0, eval)(`${source}\n//# sourceURL=${this.url}`) as Program;
  }

  private scope({ require }: Modules): object {
    const exported: unknown = this.file.hasExports ? require(this.file.path) : undefined;
    const { expect, jest } = require("@jest/globals") as Record<string, unknown>;
    const module = { exports: {} };
    const [__filename, __dirname] = [this.file.path, load("node:path").dirname(this.file.path)];
    const basics = { expect, jest, require, module, exports: module.exports, __filename, __dirname };
    const layers = [basics, mainExportByName(exported), exported, this.userScope];
    return layers.reduce<object>(withFields, Object.create(null) as object);
  }

  private importKeyword(modules: Modules): unknown {
    const { path: filename } = this.file;
    const url = load("node:url").pathToFileURL(filename).href;
    const meta = { url, filename, dirname: load("node:path").dirname(filename) };
    return Object.assign((name: string) => modules.import(name), { meta });
  }

  private located(thrown: unknown, claimLine?: number): Error {
    const isOwn = (frame: string): boolean => frame.includes(this.url);
    const lineOf = (frame: string | undefined): number | undefined => positionOf(frame ?? "")?.line;
    if (thrown instanceof Flaw) {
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
    const code = this.example.code.split("\n")[line - 1]?.trim() ?? "";
    return { file: this.file.path, line, column: Math.max(0, this.file.lines[line - 1]?.indexOf(code) ?? 0) + 1 };
  }
}

function checksNothing({ line }: Example): Flaw {
  return new Flaw(
    "This example checks nothing, and `requireClaims` is on. Add a claim such as `// => 4`, " +
      "or leave the example out with the word no-doctest.",
    line,
  );
}

/** A default export, or `module.exports` itself, goes by the name of its function or class. */
function mainExportByName(exported: unknown): object {
  const main = typeof exported === "function" ? exported : (exported as { default?: unknown } | undefined)?.default;
  return typeof main === "function" ? { [main.name]: main } : {};
}
