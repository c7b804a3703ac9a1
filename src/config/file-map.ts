// The module that withBehaves names as Jest's `haste.hasteMapModulePath`.
import path from "node:path";
import { isReceivedFile } from "../base/paths/received";
import { fileMapWith, type Follower, type SourceFiles, type Watching } from "../jest/process";
import type { Mention } from "./related/mentions";
import { Readers } from "./related/readers";
import { PathWatcher } from "./related/watcher";

/** Outside watch mode no source file is read until Jest looks for related tests, which a plain run never does. */
function follow(watching: Watching | undefined): Follower {
  const watcher = watching && new PathWatcher(watching.isIgnored, watching.onChanges, watching.onError);
  const mentions = new Map<string, Mention[]>();
  let sources: SourceFiles;
  let found: Readers | undefined;
  const readers = (): Readers => (found ??= new Readers(sources, mentions));
  return {
    update(latest, changes) {
      [sources, found] = [latest, undefined];
      for (const { filePath } of changes) mentions.delete(filePath);
      watcher?.watch(readers().paths());
    },
    readersOf: (file) => readers().of(file),
    dependenciesOf: (file) => readers().documentedBy(file),
    // A failing test writes its received file, which must not start it again.
    matters: ({ filePath }) => !isReceivedFile(path.basename(filePath)),
    close: () => watcher?.close(),
  };
}

module.exports = fileMapWith(follow);
