import { load, LocalModule } from "../../base/modules/load";
import { getOrCreate } from "../../base/modules/state";
import { isObject } from "../../base/objects/type-checks";
import { jestGlobalsFor } from "../../jest/modules";

/** Loads modules through Jest, as an `import` or a `require` written in the documented file would. */
export class ModuleLoader {
  private readonly jestRequire: NodeJS.Require;
  private readonly imported = new Map<string, () => unknown>();

  constructor(private readonly file: string) {
    this.jestRequire = LocalModule.createRequire(file);
  }

  /** Compiled `import` statements call this, so it also serves the ES modules that `prepare` fetched. */
  get require(): NodeJS.Require {
    const require = (name: string): unknown => (this.imported.get(name) ?? (() => this.requireNow(name)))();
    return Object.assign(require, this.jestRequire);
  }

  /** Imports ES modules ahead of time. An error is thrown only on use, since an import of types alone is never run. */
  async prepare(names: readonly string[]): Promise<void> {
    for (const name of names) {
      if (!this.needsImport(name)) continue;
      const outcome = await this.import(name).then(
        (namespace) => () => asCommonJs(namespace as object),
        (error: unknown) => () => {
          throw error;
        },
      );
      this.imported.set(name, outcome);
    }
  }

  /** What compiled code has in place of the keyword in `import()` and `import.meta`. */
  get importKeyword(): { meta: Record<string, string> } {
    const url = load("node:url").pathToFileURL(this.file).href;
    const meta = { url, filename: this.file, dirname: load("node:path").dirname(this.file) };
    return Object.assign((name: string) => this.import(name), { meta });
  }

  private async import(name: string): Promise<unknown> {
    if (this.needsImport(name)) return import(this.importable(name));
    const exported = this.requireNow(name) as { __esModule?: unknown } | undefined;
    return exported?.__esModule ? exported : { ...exported, default: exported };
  }

  private requireNow(name: string): unknown {
    return name === "@jest/globals" ? jestGlobalsFor(this.file) : this.jestRequire(name);
  }

  private needsImport(name: string): boolean {
    // Requiring JSON needs no import attribute.
    if (!("SourceTextModule" in load("node:vm")) || name.endsWith(".json")) return false;
    // Jest has a main module only where the test file is CommonJS.
    if (!this.jestRequire.main) return true;
    try {
      this.jestRequire(name);
      return false;
    } catch (error) {
      return isObject(error) && /^ERR_REQUIRE_(?:ESM|ASYNC_MODULE)$/.test(String(error.code));
    }
  }

  /**
   * Our `import()` resolves from this package, so it usually needs a full path. A package's name is
   * kept where both resolve it alike, so that the package's `import` condition applies.
   */
  private importable(name: string): string {
    if (name.startsWith(".")) return this.jestRequire.resolve(name);
    const theirs = resolved(this.jestRequire, name);
    return theirs === undefined || theirs === resolved(LocalModule.createRequire(__filename), name) ? name : theirs;
  }
}

function resolved(require: NodeJS.Require, name: string): string | undefined {
  try {
    return require.resolve(name);
  } catch {
    return undefined;
  }
}

const converted = new WeakMap<object, object>();

/** An ES module as compiled `import` statements expect it, with a live view of each export. */
function asCommonJs(namespace: object): object {
  return getOrCreate(converted, namespace, () => {
    const exports = Object.defineProperty({}, "__esModule", { value: true });
    for (const key of Object.keys(namespace).filter((each) => each !== "__esModule")) {
      Object.defineProperty(exports, key, { get: (): unknown => Reflect.get(namespace, key), enumerable: true });
    }
    return exports;
  });
}
