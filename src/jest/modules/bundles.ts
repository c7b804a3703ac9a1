// The build puts this into each entry point, which is all of the library that Jest itself loads.
/* eslint-disable @typescript-eslint/no-require-imports -- it hands on the entry point's own `require` */
import type { Context, Script } from "node:vm";
import { isInSandbox, load } from "../../base/modules/load";
import { getOrCreate, sharedState } from "../../base/modules/state";

type Bundle = (
  module: { exports: object },
  require: (name: string) => unknown,
  filename: string,
  dirname: string,
  importModule: (name: string) => Promise<unknown>,
) => void;

const exportsByBundle = sharedState("bundles", () => new Map<string, object>());

/** The exports of a bundle that others need too, and which therefore runs once in a test file. */
export function loadBundle(name: string, build: string): object {
  return getOrCreate(exportsByBundle, `${fileOf(name)} ${build}`, () => runBundle(name, build));
}

/**
 * Runs a bundle, and returns its exports. Jest would compile it again for each test file; here a
 * worker compiles each of its functions once, when that is first called.
 *
 * @param build Tells this build from another that was at the same path.
 */
export function runBundle(name: string, build: string): object {
  const [file, module] = [fileOf(name), { exports: {} }];
  const requireFromHere = (request: string): unknown =>
    request.startsWith("./") ? loadBundle(request, build) : require(request);
  const bundle = evaluate(file, Symbol.for(`jest-behaves ${file} ${build}`));
  bundle(module, requireFromHere, __filename, __dirname, (request) => import(request));
  return module.exports;
}

function fileOf(name: string): string {
  return load("node:path").join(__dirname, "bundles", name);
}

function evaluate(file: string, key: symbol): Bundle {
  const source = (): string => load("node:fs").readFileSync(file, "utf8");
  const context = isInSandbox ? ownContext() : undefined;
  if (isInSandbox && !context) return (0, eval)(`${source()}\n//# sourceURL=${file}`) as Bundle;
  // Only a script is kept there, since any object of ours would keep this test file in memory.
  const scripts = load("node:process") as unknown as Record<symbol, Script | undefined>;
  const script = (scripts[key] ??= new (load("node:vm").Script)(source(), { filename: file }));
  return (context ? script.runInContext(context) : script.runInThisContext()) as Bundle;
}

/** The object that Node knows this sandbox by. It is the `this` of a getter on the global object. */
function ownContext(): Context | undefined {
  const key = Symbol("context");
  // In a list, or Node would hand back the global object in its place.
  const get = function (this: Context): Context[] {
    return [this];
  };
  Object.defineProperty(globalThis, key, { get, configurable: true });
  const [context] = Reflect.get(globalThis, key) as Context[];
  Reflect.deleteProperty(globalThis, key);
  return context && load("node:vm").isContext(context) ? context : undefined;
}

/** `automock` would turn `sharedExamples` into a function that declares nothing. It leaves a collection as it is. */
export function keepFromAutomock(exports: object): void {
  Object.defineProperty(exports, Symbol.toStringTag, { value: "Set" });
}
