import fs from "node:fs";
import path from "node:path";
import { isReceivedFile } from "../../base/paths/received";
import type { FileChange } from "../../jest/process";

/** An editor saves a file in several steps, which should start one run. */
const QUIET_MS = 40;

interface Survey {
  /** What tells one version of each file from the next. */
  readonly files: Map<string, string>;
  readonly folders: Set<string>;
}

/**
 * Watches files, and folders with all that is in them, whether or not they exist yet. Any event only
 * prompts a new look at the disk, so it does not matter how a platform words a save or a rename.
 */
export class PathWatcher {
  private paths: readonly string[] = [];
  private files = new Map<string, string>();
  private watchers: fs.FSWatcher[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly isIgnored: (file: string) => boolean,
    private readonly onChanges: (changes: FileChange[]) => void,
    private readonly onError: (error: Error) => void,
  ) {}

  /** Replaces the paths that are watched. */
  watch(paths: readonly string[]): void {
    const changes = this.timer ? this.changesIn(this.survey()) : [];
    this.paths = paths;
    this.adopt(this.survey(), changes);
  }

  close(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }

  private readonly lookSoon = (): void => {
    this.timer ??= setTimeout(() => {
      const survey = this.survey();
      this.adopt(survey, this.changesIn(survey));
    }, QUIET_MS);
  };

  /** Watchers are made anew, since one whose folder was replaced stays silent. */
  private adopt({ files, folders }: Survey, changes: FileChange[]): void {
    const watchers = [...folders].flatMap((folder) => this.open(folder));
    this.close();
    [this.files, this.watchers] = [files, watchers];
    if (changes.length === 0) return;
    // A file may have come into a new folder before that was watched.
    this.lookSoon();
    this.onChanges(changes);
  }

  private open(folder: string): fs.FSWatcher[] {
    try {
      return [fs.watch(folder, { persistent: false }, this.lookSoon).on("error", this.lookSoon)];
    } catch (error) {
      if (fs.existsSync(folder)) this.onError(error as Error);
      else setImmediate(this.lookSoon);
      return [];
    }
  }

  private changesIn({ files }: Survey): FileChange[] {
    return [...new Set([...this.files.keys(), ...files.keys()])]
      .filter((file) => files.get(file) !== this.files.get(file))
      .map((file) => ({ filePath: file, type: !files.has(file) ? "delete" : this.files.has(file) ? "change" : "add" }));
  }

  private survey(): Survey {
    const survey: Survey = { files: new Map(), folders: new Set() };
    const places = new Set(this.paths);
    for (const place of places) {
      if (this.isIgnored(place)) continue;
      survey.folders.add(nearestFolderAbove(place));
      const stats = orNothing(() => fs.statSync(place));
      if (stats?.isFile()) survey.files.set(place, `${stats.mtimeMs} ${stats.size} ${stats.ino}`);
      if (!stats?.isDirectory()) continue;
      survey.folders.add(place);
      for (const entry of orNothing(() => fs.readdirSync(place, { withFileTypes: true })) ?? []) {
        if (isWorthWatching(entry)) places.add(path.join(place, entry.name));
      }
    }
    return survey;
  }
}

/** Links are left out, as Jest leaves them out: one may lead in a circle. */
function isWorthWatching(entry: fs.Dirent): boolean {
  const { name } = entry;
  return !name.startsWith(".") && name !== "node_modules" && !isReceivedFile(name) && !entry.isSymbolicLink();
}

function nearestFolderAbove(place: string): string {
  const parent = path.dirname(place);
  return parent === place || fs.existsSync(parent) ? parent : nearestFolderAbove(parent);
}

/** What is gone or unreadable counts as deleted, and the test that reads it then says why. */
function orNothing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
