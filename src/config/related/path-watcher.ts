import fs from "node:fs";
import path from "node:path";
import { isReceivedFile } from "../../base/paths/received";
import type { FileChange, WatchCallbacks } from "../../jest/process";

/** An editor saves a file in several steps, which should start one run. */
const QUIET_MS = 40;

interface Scan {
  /** For each file, a stamp that differs once the file has changed. */
  readonly files: Map<string, string>;
  readonly folders: Set<string>;
}

/**
 * Watches files, and folders with all that is in them, whether or not they exist yet. Any event only
 * prompts a new scan of the disk, so it does not matter how a platform words a save or a rename.
 */
export class PathWatcher {
  private paths: readonly string[] = [];
  private files = new Map<string, string>();
  private watchers: fs.FSWatcher[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly callbacks: WatchCallbacks) {}

  /** Replaces the paths that are watched. */
  watch(paths: readonly string[]): void {
    const changes = this.timer ? this.changesIn(this.scan()) : [];
    this.paths = paths;
    this.rewatch(this.scan(), changes);
  }

  close(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }

  private readonly scanSoon = (): void => {
    this.timer ??= setTimeout(() => {
      const scan = this.scan();
      this.rewatch(scan, this.changesIn(scan));
    }, QUIET_MS);
  };

  /** Opens every watcher again, because `fs.watch` goes silent once its folder has been replaced. */
  private rewatch({ files, folders }: Scan, changes: FileChange[]): void {
    const watchers = [...folders].flatMap((folder) => this.open(folder));
    this.close();
    [this.files, this.watchers] = [files, watchers];
    if (changes.length === 0) return;
    // A file may have come into a new folder before that was watched.
    this.scanSoon();
    this.callbacks.onChanges(changes);
  }

  private open(folder: string): fs.FSWatcher[] {
    try {
      return [fs.watch(folder, { persistent: false }, this.scanSoon).on("error", this.scanSoon)];
    } catch (error) {
      if (fs.existsSync(folder)) this.callbacks.onError(error as Error);
      else setImmediate(this.scanSoon);
      return [];
    }
  }

  private changesIn({ files }: Scan): FileChange[] {
    return [...new Set([...this.files.keys(), ...files.keys()])]
      .filter((file) => files.get(file) !== this.files.get(file))
      .map((file) => ({ filePath: file, type: !files.has(file) ? "delete" : this.files.has(file) ? "change" : "add" }));
  }

  private scan(): Scan {
    const scan: Scan = { files: new Map(), folders: new Set() };
    const places = new Set(this.paths);
    for (const place of places) {
      if (this.callbacks.isIgnored(place)) continue;
      scan.folders.add(nearestFolderAbove(place));
      const stats = orNothing(() => fs.statSync(place));
      if (stats?.isFile()) scan.files.set(place, `${stats.mtimeMs} ${stats.size} ${stats.ino}`);
      if (!stats?.isDirectory()) continue;
      scan.folders.add(place);
      for (const entry of orNothing(() => fs.readdirSync(place, { withFileTypes: true })) ?? []) {
        if (isWorthWatching(entry)) places.add(path.join(place, entry.name));
      }
    }
    return scan;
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

/** An unreadable path counts as deleted. That reruns its test, which then reports the real error. */
function orNothing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
