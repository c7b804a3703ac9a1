// Teaches Jest that a test can depend on a file which it does not import. Jest finds related tests
// from the imports in its file map, and `haste.hasteMapModulePath` is the one option that lets us in.
import type { EventEmitter } from "node:events";
import path from "node:path";
import { unsupportedJest } from "../unsupported";
import { jestPackage } from "./packages";
import type { FileChange, SearchSource, SourceFiles } from "./types";

/** Knows what a project's files depend on, beyond their imports. */
export interface DependencyTracker {
  /** Called with each new list of source files, and what has changed since the last. */
  update(sources: SourceFiles, changes: readonly FileChange[]): void;
  /** The source files to count as changed when `file` is. */
  readersOf(file: string): string[];
  /** More source files that `file` depends on. */
  dependenciesOf(file: string): string[];
  startsRun(change: FileChange): boolean;
  close(): void;
}

/** How a tracker tells watch mode about files that Jest does not watch. */
export interface WatchCallbacks {
  readonly isIgnored: (file: string) => boolean;
  readonly onChanges: (changes: FileChange[]) => void;
  readonly onError: (error: Error) => void;
}

type TrackerFactory = (callbacks: WatchCallbacks | undefined) => DependencyTracker;

interface HasteMapOptions {
  readonly extensions: string[];
  readonly rootDir: string;
  readonly roots: string[];
  readonly ignorePattern?: RegExp;
  readonly watch?: boolean;
  readonly console?: Console;
}

interface BuiltMap {
  readonly hasteFS: SourceFiles;
}

interface HasteMap extends EventEmitter {
  build: () => Promise<BuiltMap>;
  end: () => Promise<void>;
}

interface HasteMapClass {
  create(options: object): Promise<HasteMap>;
}

const trackers = new WeakMap<SourceFiles, DependencyTracker>();
let isSearchExtended = false;

/**
 * A class for `haste.hasteMapModulePath`. Jest's own map does the work and holds the files that it
 * always does, so no other file becomes a module, a mock, a test or a subject of coverage.
 */
export function fileMapWith(createTracker: TrackerFactory): unknown {
  const jestsClass = jestPackage<{ default?: HasteMapClass }>("jest-haste-map")?.default;
  if (!jestsClass?.create) throw unsupportedJest("the class of jest-haste-map");
  // Jest awaits what `new` gives it, so that can be a promise of one of Jest's own maps.
  const FileMap = function (options: HasteMapOptions): Promise<HasteMap> {
    const creating = jestsClass.create({ ...options, hasteMapModulePath: undefined });
    return creating.then((map) => addTracker(map, options, createTracker));
  };
  return Object.setPrototypeOf(FileMap, jestsClass);
}

function addTracker(map: HasteMap, options: HasteMapOptions, createTracker: TrackerFactory): HasteMap {
  extendSearch(options.rootDir);
  const [build, emit, end] = [map.build.bind(map), map.emit.bind(map), map.end.bind(map)];
  let building: Promise<BuiltMap> | undefined;
  let latest: BuiltMap;
  const announce = (changes: FileChange[]): boolean =>
    changes.length > 0 && emit("change", { ...latest, eventsQueue: changes });
  const callbacks: WatchCallbacks = {
    isIgnored: (file) => options.ignorePattern?.test(file) ?? false,
    onChanges: (changes) => announce(changes.filter(({ filePath }) => !isWatchedByJest(filePath, options))),
    onError: ({ message }) => (options.console ?? console).warn(`jest-behaves cannot watch a folder: ${message}`),
  };
  const tracker = createTracker(options.watch ? callbacks : undefined);
  map.build = () => (building ??= build().then((built) => (latest = tracked(built, tracker, []))));
  map.emit = (name, event: BuiltMap & { eventsQueue: FileChange[] }) => {
    if (name !== "change") return emit(name, event);
    latest = tracked(event, tracker, event.eventsQueue);
    return announce(event.eventsQueue.filter((change) => tracker.startsRun(change)));
  };
  map.end = () => {
    tracker.close();
    return end();
  };
  return map;
}

function isWatchedByJest(file: string, { extensions, roots }: HasteMapOptions): boolean {
  return extensions.includes(path.extname(file).slice(1)) && roots.some((root) => file.startsWith(root + path.sep));
}

function tracked(built: BuiltMap, tracker: DependencyTracker, changes: FileChange[]): BuiltMap {
  const sources = built.hasteFS;
  tracker.update(sources, changes);
  const hasteFS = Object.create(sources) as SourceFiles;
  hasteFS.getDependencies = (file) => sources.getDependencies(file)?.concat(tracker.dependenciesOf(file)) ?? null;
  trackers.set(hasteFS, tracker);
  return { ...built, hasteFS };
}

/**
 * Adds the readers of changed files to Jest's search for related tests. Listing a data file as an import
 * would not do: `moduleNameMapper` might map it away, `testRegex` might make it a test, or it might be deleted.
 */
function extendSearch(rootDir: string): void {
  if (isSearchExtended) return;
  // A tool that creates Jest's context itself may load the search only later, or not have it installed.
  const core = jestPackage<{ SearchSource?: { prototype: Partial<SearchSource> } }>("@jest/core", rootDir);
  if (!core) return;
  const search = core.SearchSource?.prototype;
  const findRelatedTests = search?.findRelatedTests;
  if (!search || !findRelatedTests) throw unsupportedJest("SearchSource.findRelatedTests");
  isSearchExtended = true;
  search.findRelatedTests = function (this: SearchSource, files, ...rest) {
    const tracker = trackers.get(this._context.hasteFS);
    const readers = [...files].flatMap((file) => tracker?.readersOf(file) ?? []);
    return findRelatedTests.call(this, new Set([...files, ...readers]), ...rest);
  };
}
