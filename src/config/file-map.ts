// The module that withBehaves names as Jest's `haste.hasteMapModulePath`.
import path from "node:path";
import { isReceivedFile } from "../base/paths/received";
import { fileMapWith, type DependencyTracker, type SourceFiles, type WatchCallbacks } from "../jest/process";
import type { PathReference } from "./related/path-references";
import { ReaderIndex } from "./related/reader-index";
import { PathWatcher } from "./related/path-watcher";

/** Outside watch mode no source file is read until Jest looks for related tests, which a plain run never does. */
function createTracker(callbacks: WatchCallbacks | undefined): DependencyTracker {
  const watcher = callbacks && new PathWatcher(callbacks);
  const references = new Map<string, PathReference[]>();
  let sources: SourceFiles;
  let found: ReaderIndex | undefined;
  const readers = (): ReaderIndex => (found ??= new ReaderIndex(sources, references));
  return {
    update(latest, changes) {
      [sources, found] = [latest, undefined];
      for (const { filePath } of changes) references.delete(filePath);
      watcher?.watch(readers().paths());
    },
    readersOf: (file) => readers().of(file),
    dependenciesOf: (file) => readers().documentedBy(file),
    // A failing test writes its received file, which must not start it again.
    startsRun: ({ filePath }) => !isReceivedFile(path.basename(filePath)),
    close: () => watcher?.close(),
  };
}

module.exports = fileMapWith(createTracker);
