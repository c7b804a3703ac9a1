import { CallSite } from "../../../base/errors/call-site";
import { load } from "../../../base/modules/load";
import { pathAliasesOf } from "../../../base/paths/resolve";
import { readBytes } from "../../../base/paths/user-files";
import type { Cells, Row, RowSource } from "../../row/row";
import type { FolderSettings } from "../options/folder-settings";
import type { FolderFile } from "../options/types";
import { decode } from "../read/decode";
import type { Sample } from "../shape/samples";

export function rowsFromSamples(
  root: string,
  samples: readonly Sample[],
  { endings, encoding }: FolderSettings,
  site: CallSite,
): Row[] {
  const fileAt = (path = ""): FolderFile => Object.freeze({ path, text: () => textOf(path, encoding) });
  const cellsOf = ({ name, paths }: Sample): Cells =>
    endings
      ? { name, ...Object.fromEntries(Array.from(endings.keys(), (key, index) => [key, fileAt(paths[index])])) }
      : { name, ...fileAt(paths[0]) };
  const source = sourceOf(root, samples, site);
  return samples.map((sample, index) => {
    const { name, group } = sample;
    return { cells: cellsOf(sample), source, number: index + 1, name, group };
  });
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
