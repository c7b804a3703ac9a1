import { EventEmitter } from "node:events";
import path from "node:path";
import { unsupportedJest } from "../unsupported";
import type { FileChange, SearchSource, SourceFiles } from "./source-files";

/** What Jest should know of a project beyond its imports. */
export interface Follower {
  /** Called with each new list of source files, and what has changed since the last. */
  update(sources: SourceFiles, changes: readonly FileChange[]): void;
  /** The source files to count as changed when `file` is. */
  readersOf(file: string): string[];
  /** More source files that `file` depends on. */
  dependenciesOf(file: string): string[];
  /** Whether a change should start a run. */
  matters(change: FileChange): boolean;
  close(): void;
}

/** Given to a follower in watch mode. */
export interface Watching {
  readonly isIgnored: (file: string) => boolean;
  readonly onChanges: (changes: FileChange[]) => void;
  readonly onError: (error: Error) => void;
}

interface Options {
  readonly extensions: string[];
  readonly roots: string[];
  readonly ignorePattern?: RegExp;
  readonly watch?: boolean;
  readonly console?: Console;
}

interface Built {
  readonly hasteFS: SourceFiles;
  readonly moduleMap: unknown;
}

interface HasteMap extends EventEmitter {
  build(): Promise<Built>;
  end(): Promise<void>;
}

interface HasteMapClass {
  create(options: object): Promise<HasteMap>;
  getCacheFilePath(...parts: string[]): string;
  getModuleMapFromJSON(json: unknown): unknown;
}

const followers = new WeakMap<SourceFiles, Follower>();
let isSearchExtended = false;

/**
 * A class for `haste.hasteMapModulePath`. Jest's own map does the work and holds the files that it
 * always does, so no other file becomes a module, a mock, a test or a subject of coverage.
 */
export function fileMapWith(follow: (watching: Watching | undefined) => Follower): unknown {
  return class FileMap extends EventEmitter implements HasteMap {
    private building?: Promise<Built>;
    private stop?: () => Promise<void>;

    constructor(private readonly options: Options) {
      super();
    }

    static getCacheFilePath(...parts: string[]): string {
      return jestsMapClass().getCacheFilePath(...parts);
    }

    static getModuleMapFromJSON(json: unknown): unknown {
      return jestsMapClass().getModuleMapFromJSON(json);
    }

    build(): Promise<Built> {
      return (this.building ??= this.start());
    }

    async end(): Promise<void> {
      await this.stop?.();
    }

    private async start(): Promise<Built> {
      const { options } = this;
      extendSearch();
      const map = await jestsMapClass().create({ ...options, hasteMapModulePath: undefined });
      const announce = (changes: FileChange[]): void => {
        if (changes.length > 0) this.emit("change", { ...latest, eventsQueue: changes });
      };
      const watching: Watching = {
        isIgnored: (file) => options.ignorePattern?.test(file) ?? false,
        onChanges: (changes) => announce(changes.filter(({ filePath }) => !isWatchedByJest(filePath, options))),
        onError: ({ message }) => (options.console ?? console).warn(`jest-behaves cannot watch a folder: ${message}`),
      };
      const follower = follow(options.watch ? watching : undefined);
      let latest = followed(await map.build(), follower, []);
      map.on("change", ({ eventsQueue, ...built }: Built & { eventsQueue: FileChange[] }) => {
        latest = followed(built, follower, eventsQueue);
        announce(eventsQueue.filter((change) => follower.matters(change)));
      });
      this.stop = () => {
        follower.close();
        return map.end();
      };
      return latest;
    }
  };
}

function isWatchedByJest(file: string, { extensions, roots }: Options): boolean {
  return extensions.includes(path.extname(file).slice(1)) && roots.some((root) => file.startsWith(root + path.sep));
}

function followed(built: Built, follower: Follower, changes: FileChange[]): Built {
  const sources = built.hasteFS;
  follower.update(sources, changes);
  const hasteFS = Object.create(sources) as SourceFiles;
  hasteFS.getDependencies = (file) => sources.getDependencies(file)?.concat(follower.dependenciesOf(file)) ?? null;
  followers.set(hasteFS, follower);
  return { ...built, hasteFS };
}

/**
 * Jest asks here for the tests that depend on changed files. A data file cannot pass for an import
 * instead: `moduleNameMapper` might map it away, `testRegex` might make it a test, or it might be gone.
 */
function extendSearch(): void {
  if (isSearchExtended) return;
  const search = running<{ SearchSource?: { prototype: Partial<SearchSource> } }>("@jest/core")?.SearchSource
    ?.prototype;
  const findRelatedTests = search?.findRelatedTests;
  if (!search || !findRelatedTests) throw unsupportedJest("SearchSource.findRelatedTests");
  isSearchExtended = true;
  search.findRelatedTests = function (this: SearchSource, files, ...rest) {
    const follower = followers.get(this._context.hasteFS);
    const readers = [...files].flatMap((file) => follower?.readersOf(file) ?? []);
    return findRelatedTests.call(this, new Set([...files, ...readers]), ...rest);
  };
}

function jestsMapClass(): HasteMapClass {
  const found = running<{ default?: HasteMapClass }>("jest-haste-map")?.default;
  if (!found?.create) throw unsupportedJest("the class of jest-haste-map");
  return found;
}

/** One of Jest's packages, in the copy that this process runs. Resolving its name from here might give another, or none. */
function running<Exports>(name: string): Exports | undefined {
  const ending = path.join(path.sep, name, "build", "index.js");
  const file = Object.keys(require.cache).find((each) => each.endsWith(ending));
  return file === undefined ? undefined : (require.cache[file]?.exports as Exports);
}
