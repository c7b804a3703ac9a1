import type { CallSite } from "../base/errors/call-site";
import { load } from "../base/modules/load";
import { sharedState } from "../base/modules/state";
import { shortPath, workingFolder } from "../base/paths/display";
import { count } from "../base/text/print";
import { foldCase, fullNameOf, testFile, testsIn, type Scope } from "../jest/circus";
import { configFlags } from "../jest/process";
import { lineCommand, rerunCommand, type Launcher } from "./shell-command";
import { isWrittenApart, originsOf, type Origin } from "./origin";

const MOST_FOLDERS_SEARCHED = 2000;

/** Worked out at a file's first failure. */
const known = sharedState<{
  launcher?: Launcher;
  isOnlyMatch?: boolean;
  names?: Map<string, number>;
  neighbours?: Map<Origin, Origin[]>;
}>("rerun", () => ({}));

/** The trail's last lines: how to run `test` alone. */
export function rerunLines(test: Scope): string[] {
  const name = fullNameOf(test);
  const isOnlyMatch = (pattern: RegExp): boolean => (known.isOnlyMatch ??= !matchesAnotherFile(pattern));
  const command = rerunCommand({ file: shortPath(testFile()), name, isOnlyMatch }, launcher());
  const namesakes = ((known.names ??= countNames()).get(foldCase(name)) ?? 1) - 1;
  const lines = [`Rerun: ${command}`];
  if (namesakes > 0)
    lines.push(`That also runs ${count(namesakes, "other test")} of the same name; give each its own title.`);
  return [...lines, ...byLine(test)];
}

function launcher(): Launcher {
  if (known.launcher) return known.launcher;
  const { platform, versions } = load("node:process");
  const packageRunner = !versions.pnp && hasNodeModules(workingFolder()) ? "npx" : "yarn";
  return (known.launcher = { platform, packageRunner, options: configFlags() });
}

/** As `npx` does, this looks in the folders above too. */
function hasNodeModules(folder: string): boolean {
  const path = load("node:path");
  if (load("node:fs").existsSync(path.join(folder, "node_modules"))) return true;
  return path.dirname(folder) !== folder && hasNodeModules(path.dirname(folder));
}

/** Offered only for a row that has a line to itself. A line that several rows share would run them all. */
function byLine(test: Scope): string[] {
  const row = originsOf(test).find(isWrittenApart);
  const place = row?.position?.();
  if (!row || !place || row.isChosenBy?.(place.file, place.line) === false) return [];
  const isOnSameLine = (other: Origin): boolean => {
    const { file, line } = other.position?.() ?? {};
    return file === place.file && line === place.line;
  };
  if ((known.neighbours ??= findNeighbours()).get(row)?.some(isOnSameLine)) return [];
  const command = lineCommand(shortPath(place.file), place.line, launcher());
  return command ? [`By line: ${command}`] : [];
}

/** For each row, those before and after it in its table. */
function findNeighbours(): Map<Origin, Origin[]> {
  const neighbours = new Map<Origin, Origin[]>();
  const latest = new Map<CallSite, Origin>();
  for (const row of new Set(testsIn().flatMap(originsOf))) {
    const before = latest.get(row.site);
    neighbours.set(row, before ? [before] : []);
    if (before) neighbours.get(before)?.push(row);
    latest.set(row.site, row);
  }
  return neighbours;
}

function countNames(): Map<string, number> {
  const names = new Map<string, number>();
  for (const test of testsIn()) {
    const name = foldCase(fullNameOf(test));
    names.set(name, (names.get(name) ?? 0) + 1);
  }
  return names;
}

/** Jest reads a path as a pattern, so `a.test.js` also selects `data.test.js`. True when unsure. */
function matchesAnotherFile(pattern: RegExp): boolean {
  const [fs, path, own] = [load("node:fs"), load("node:path"), testFile()];
  const folders = [workingFolder()];
  try {
    // Started in a subfolder, Jest also looks above it.
    if (!fs.existsSync(path.join(workingFolder(), "package.json"))) return true;
    for (const folder of folders) {
      for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
        const file = path.join(folder, entry.name);
        if (!entry.isDirectory()) {
          if (file !== own && !file.endsWith(".snap") && pattern.test(file.replaceAll(path.sep, "/"))) return true;
        } else if (!["node_modules", ".git", "__golden__"].includes(entry.name)) {
          if (folders.push(file) > MOST_FOLDERS_SEARCHED) return true;
        }
      }
    }
    return false;
  } catch {
    return true;
  }
}
