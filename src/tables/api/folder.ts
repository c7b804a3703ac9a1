import { CallSite } from "../../errors/call-site";
import { misuse, requireText } from "../../errors/misuse";
import { load } from "../../platform/load";
import { shortPath } from "../../platform/paths";
import type { Source } from "../row/row";
import { tableOf } from "./table";
import type { Table } from "../table/types";
import { decode } from "../read/decode";
import { pathFrom } from "../../disk/paths";
import { readBytes, reading } from "../../disk/user-files";
import { requireFewRows } from "../read/limits";
import { isReceivedFile } from "../../disk/received";

export interface FolderEntry {
  /** A file's name without its last extension, or a folder's whole name. */
  name: string;
  /** The absolute path. */
  path: string;
  /** Reads the file, without its byte-order mark and with its line breaks as they are. */
  text: () => string;
}

/** A row for each entry of a folder, sorted by name. A relative path starts at the calling file. */
export function folder(path: string, ...rest: never[]): Table<FolderEntry> {
  const site = new CallSite();
  requireText("where.folder", "the path of a folder", path);
  if (rest.length > 0) throw misuse("where.folder takes a path and nothing else. Choose entries with table.filter.");
  const entries = entriesOf(pathFrom(site, path), site);
  const source: Source = {
    kind: "folder",
    site,
    locate: (number) => ({ file: (entries[number - 1] as FolderEntry).path, line: 1, column: 1 }),
  };
  return tableOf(entries.map((entry, index) => ({ cells: { ...entry }, source, number: index + 1, name: entry.name })));
}

function entriesOf(parent: string, site: CallSite): FolderEntry[] {
  const [fs, paths] = [load("node:fs"), load("node:path")];
  if (!reading(parent, site, () => fs.statSync(parent)).isDirectory())
    throw misuse(`${shortPath(parent)} is a file, not a folder. For the cases in it, use where.file.`);
  const names = [...reading(parent, site, () => fs.readdirSync(parent))].filter(
    (name) => !name.startsWith(".") && !isReceivedFile(name),
  );
  if (names.length === 0)
    throw misuse(`${shortPath(parent)} has no samples, so nothing would be tested. Add one, or remove the table.`);
  requireFewRows(parent, names.length);

  const entries = names.sort().map((fullName) => {
    const path = paths.join(parent, fullName);
    const isFolder = reading(path, site, () => fs.statSync(path)).isDirectory();
    return { name: isFolder ? fullName : paths.parse(fullName).name, path, text: () => textOf(path) };
  });
  // By code unit, since the order of a locale differs from one machine to the next.
  return entries.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

function textOf(path: string): string {
  const site = new CallSite();
  return decode(path, readBytes(path, site), site);
}
