import { CallSite } from "../../../base/errors/call-site";
import { misuse, requireAtMost, requireOptions, requireText, wrongArgument } from "../../../base/errors/misuse";
import { load } from "../../../base/modules/load";
import { isRecord } from "../../../base/objects/type-checks";
import { shortPath } from "../../../base/paths/display";
import { pathAliasesOf, resolveFromCaller } from "../../../base/paths/resolve";
import { readBytes } from "../../../base/paths/user-files";
import { print } from "../../../base/text/print";
import { quoteAll } from "../../../base/text/words";
import { testFile } from "../../../jest/circus";
import type { Row, RowSource } from "../../row";
import { areNames } from "../options/fields";
import { requireEncoding, requireFlag } from "../options/read-options";
import type { FolderFile, FolderOptions } from "../options/types";
import { decode } from "../text/decode";
import { samplesIn, type Endings, type Sample } from "./samples";

const OWNER = "where.folder";

/** The rows of `where.folder`. */
export function rowsInFolder(
  path: string,
  options: FolderOptions & { files?: unknown } = {},
  ...rest: unknown[]
): Row[] {
  const site = new CallSite();
  requireText(OWNER, "the path of a folder", path);
  requireAtMost(OWNER, 2, [path, options, ...rest], "Put the options in one object.");
  requireOptions(OWNER, options, ["recursive", "files", "encoding"]);
  const { recursive = false, files, encoding } = options;
  requireFlag(OWNER, "recursive", recursive);
  requireEncoding(OWNER, encoding);
  const endings = files === undefined ? undefined : endingsFrom(files);
  const root = resolveFromCaller(site, path, testFile);
  const samples = samplesIn(root, recursive, endings, site);
  if (samples.length === 0) {
    const kind = endings ? `files that end in ${quoteAll(endings.values())}` : "samples";
    const advice = endings ? "Correct `files`, or pass `recursive` for subfolders." : "Add one, or remove the table.";
    throw misuse(`${shortPath(root)} has no ${kind}, so nothing would be tested. ${advice}`, site);
  }

  const fileAt = (path = ""): FolderFile => Object.freeze({ path, text: () => textOf(path, encoding) });
  const source = sourceOf(root, samples, site);
  return samples.map(({ name, paths, group }, index) => {
    const files = endings && Object.fromEntries(Array.from(endings.keys(), (key, at) => [key, fileAt(paths[at])]));
    return { cells: { name, ...(files ?? fileAt(paths[0])) }, source, number: index + 1, name, group };
  });
}

function endingsFrom(files: unknown): Endings {
  const entries = isRecord(files) ? Object.entries(files) : [];
  const endings: unknown = entries.map(([, ending]) => ending);
  if (!areNames(endings) || endings.length === 0 || endings.some((ending) => /[*/\\]/.test(ending))) {
    const advice = 'Write { input: ".toml", expected: ".json" }.';
    throw wrongArgument(OWNER, "a different ending of a file name for each key of `files`", files, advice);
  }
  const [taken] = entries.find(([key]) => key === "name" || key.startsWith("$")) ?? [];
  if (taken) throw misuse(`${OWNER} cannot use ${print(taken)} as a key of \`files\`, since rows use it. Rename it.`);
  return new Map(entries as [string, string][]);
}

function sourceOf(root: string, samples: readonly Sample[], site: CallSite): RowSource {
  const spellings = pathAliasesOf(root);
  const pathsOf = (number: number): readonly string[] => samples[number - 1]?.paths ?? [];
  return {
    kind: "folder",
    site,
    locate: (number) => ({ file: pathsOf(number)[0] ?? root, line: 1, column: 1 }),
    isChosenBy: (number, file) =>
      spellings().some((spelling) => {
        if (!isWithin(file, spelling)) return false;
        const asked = root + file.slice(spelling.length);
        return pathsOf(number).some((path) => isWithin(asked, path) || isWithin(path, asked));
      }),
  };
}

function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder + load("node:path").sep);
}

function textOf(path: string, encoding: string | undefined): string {
  const site = new CallSite();
  return decode(path, readBytes(path, site), encoding, site);
}
