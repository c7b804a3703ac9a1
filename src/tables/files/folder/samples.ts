import type { CallSite } from "../../../base/errors/call-site";
import { misuse } from "../../../base/errors/misuse";
import { load } from "../../../base/modules/load";
import { getOrCreate } from "../../../base/modules/state";
import { shortPath } from "../../../base/paths/display";
import { isReceivedFile } from "../../../base/paths/received";
import { withReadErrors } from "../../../base/paths/user-files";
import { print } from "../../../base/text/print";
import type { RowGroup } from "../../row";
import { MAX_DEPTH, requireRowLimit } from "../limits";

/** What becomes one row of a folder: an entry, or a path for each key of `files`, in their order. */
export interface Sample {
  readonly name: string;
  readonly paths: readonly string[];
  readonly group: RowGroup | undefined;
}

/** The option `files`: each column, and how the names of its files end. */
export type Endings = ReadonlyMap<string, string>;

interface Entry {
  readonly fullName: string;
  readonly path: string;
  readonly isFolder: boolean;
}

/** The samples in a folder, sorted by name, without dot files and received files. */
export function samplesIn(root: string, isRecursive: boolean, endings: Endings | undefined, site: CallSite): Sample[] {
  const [fs, nodePath] = [load("node:fs"), load("node:path")];
  if (!withReadErrors(root, site, () => fs.statSync(root)).isDirectory())
    throw misuse(`${shortPath(root)} is a file, not a folder. For the cases in it, use where.file.`, site);
  const samples: Sample[] = [];

  const addFolder = (folder: string, group: RowGroup | undefined, around: readonly string[]): void => {
    const real = withReadErrors(folder, site, () => fs.realpathSync(folder));
    if (around.includes(real))
      throw misuse(`${shortPath(folder)} links to a folder around it, so the rows have no end. Remove the link.`, site);
    if (around.length > MAX_DEPTH)
      throw misuse(`${shortPath(root)} has folders more than ${MAX_DEPTH} levels deep, which is the limit.`, site);

    const entries = entriesOf(folder, site);
    const files = entries.filter(({ isFolder }) => !isFolder);
    const subfolders = entries.filter(({ isFolder }) => isFolder && (isRecursive || !endings));
    const found: (Omit<Sample, "group"> & { isGroup?: boolean })[] = [
      ...(endings
        ? setsOf(files, endings, site)
        : files.map(({ path }) => ({ name: nodePath.parse(path).name, paths: [path] }))),
      ...subfolders.map(({ fullName, path }) => ({ name: fullName, paths: [path], isGroup: isRecursive })),
    ];
    found.sort((a, b) => compare(a.name, b.name) || compare(a.paths[0], b.paths[0]));
    for (const { name, paths, isGroup } of found) {
      if (isGroup) addFolder(paths[0] as string, { name, parent: group }, [...around, real]);
      // Files whose whole names are the endings, such as input.txt, go by the name of their folder.
      else if (name === "") samples.push({ name: nodePath.basename(folder), paths, group: group?.parent });
      else samples.push({ name, paths, group });
      requireRowLimit(root, samples.length);
    }
  };

  addFolder(root, undefined, []);
  return samples;
}

/** By code unit, since the order of a locale differs from one machine to the next. */
function compare(a = "", b = ""): number {
  return Number(a > b) - Number(a < b);
}

function entriesOf(folder: string, site: CallSite): Entry[] {
  const fs = load("node:fs");
  const listed = [...withReadErrors(folder, site, () => fs.readdirSync(folder, { withFileTypes: true }))];
  return listed
    .filter(({ name }) => !name.startsWith(".") && !isReceivedFile(name))
    .map((entry) => {
      const path = load("node:path").join(folder, entry.name);
      const target = entry.isSymbolicLink() ? withReadErrors(path, site, () => fs.statSync(path)) : entry;
      return { fullName: entry.name, path, isFolder: target.isDirectory() };
    });
}

/** The files that share a name. Of two endings that fit, such as .json and .expected.json, the longer one counts. */
function setsOf(files: Entry[], endings: Endings, site: CallSite): Omit<Sample, "group">[] {
  const longestFirst = [...endings.values()].sort((a, b) => b.length - a.length);
  const sets = new Map<string, Map<string, string>>();
  for (const { fullName, path } of files) {
    const ending = longestFirst.find((each) => fullName.endsWith(each));
    if (ending) getOrCreate(sets, fullName.slice(0, -ending.length), () => new Map<string, string>()).set(ending, path);
  }
  return Array.from(sets, ([name, found]) => ({
    // With "toml" for an ending, the name would end in a dot.
    name: name.replace(/\.$/, ""),
    paths: Array.from(endings, ([key, ending]) => {
      const [path, [partner = ""]] = [found.get(ending), found.values()];
      if (path !== undefined) return path;
      const lack = `has no partner ${print(name + ending)} to be its ${print(key)}`;
      throw misuse(`${shortPath(partner)} ${lack}. Add that file, or move this one away.`, site);
    }),
  }));
}
