// Jest compiles a module again for every test file. So each entry point is only this small loader, and the
// library is in bundles that Jest never sees. A worker keeps each as a script, and compiles a function only once.
/* eslint-disable @typescript-eslint/no-require-imports -- it hands on the entry point's own `require` */
import type { Context, Script } from "node:vm";
import { isInSandbox, load } from "../../base/modules/load";
import { getOrCreate, RELEASE, sharedKey, sharedState } from "../../base/modules/state";
import { servingRelease, type Release } from "./releases";

type Bundle = (
  module: { exports: object },
  require: (name: string) => unknown,
  filename: string,
  dirname: string,
  importModule: (name: string) => Promise<unknown>,
) => void;

const exportsByBundle = sharedState("bundles", () => new Map<string, object>());
let context: Context | undefined;

/** The exports of a bundle that others need too, and which therefore runs once in a test file. */
export function loadBundle(name: string, build: string): object {
  return releaseFor(build).loadBundle(name);
}

/** Runs a bundle afresh, and returns its exports. */
export function runBundle(name: string, build: string): object {
  return releaseFor(build).runBundle(name);
}

/** @param build Tells this build from another that was at the same path, in watch mode. */
function releaseFor(build: string): Release {
  const fileOf = (name: string): string => load("node:path").join(__dirname, "bundles", name);
  const own: Release = {
    version: RELEASE,
    folder: __dirname,
    loadBundle: (name) => getOrCreate(exportsByBundle, `${fileOf(name)} ${build}`, () => own.runBundle(name)),
    runBundle(name) {
      const module = { exports: {} };
      const requireFromHere = (path: string): unknown => (path.startsWith("./") ? own.loadBundle(path) : require(path));
      evaluate(fileOf(name), build)(module, requireFromHere, __filename, __dirname, (path) => import(path));
      return module.exports;
    },
  };
  return servingRelease(own);
}

function evaluate(file: string, build: string): Bundle {
  // The map is named here and not in the file, so that a debugger finds it, and Jest does not read it for every stack.
  const mapComment = ["//#", `sourceMappingURL=${load("node:path").basename(file)}.map`].join(" ");
  const source = (): string => load("node:fs").readFileSync(file, "utf8") + mapComment;
  if (isInSandbox) context ??= ownContext();
  if (isInSandbox && !context) return (0, eval)(`${source()}\n//# sourceURL=${file}`) as Bundle;
  // The real `process` outlives test files. It gets only the script: any object made here would keep this file in memory.
  const key = Symbol.for(sharedKey(`script ${file} ${build}`));
  const scripts = load("node:process") as unknown as Record<symbol, Script | undefined>;
  const script = (scripts[key] ??= new (load("node:vm").Script)(source(), { filename: file }));
  return (context ? script.runInContext(context) : script.runInThisContext()) as Bundle;
}

/** The `vm` context of this test file. Jest does not hand it out, but Node passes it as `this` to a getter on the global object. */
function ownContext(): Context | undefined {
  const key = Symbol("context");
  // In a list, or Node would hand back the global object in its place.
  const get = function (this: Context): Context[] {
    return [this];
  };
  Object.defineProperty(globalThis, key, { get, configurable: true });
  const [found] = Reflect.get(globalThis, key) as Context[];
  Reflect.deleteProperty(globalThis, key);
  return found && load("node:vm").isContext(found) ? found : undefined;
}

/** `automock` would turn our exports into functions that do nothing. It skips an object that is tagged as a `Set`. */
export function keepFromAutomock(exports: object): void {
  Object.defineProperty(exports, Symbol.toStringTag, { value: "Set" });
}
