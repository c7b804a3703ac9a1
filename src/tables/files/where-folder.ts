import { CallSite } from "../../base/errors/call-site";
import { misuse, requireAtMost, requireText } from "../../base/errors/misuse";
import { shortPath } from "../../base/paths/display";
import { resolveFromCaller } from "../../base/paths/resolve";
import { quoteAll } from "../../base/text/words";
import { testFile } from "../../jest/circus";
import type { Row } from "../row/row";
import { rowsFromSamples } from "./convert/folder-rows";
import { folderSettingsFrom } from "./options/folder-settings";
import type { FolderOptions } from "./options/types";
import { samplesIn } from "./shape/samples";

/** The rows of `where.folder`. */
export function rowsInFolder(path: string, options: FolderOptions = {}, ...rest: unknown[]): Row[] {
  const site = new CallSite();
  requireText("where.folder", "the path of a folder", path);
  requireAtMost("where.folder", 2, [path, options, ...rest], "Put the options in one object.");
  const settings = folderSettingsFrom(options);
  const root = resolveFromCaller(site, path, testFile);
  const samples = samplesIn(root, settings, site);
  if (samples.length > 0) return rowsFromSamples(root, samples, settings, site);
  const [kind, advice] = settings.endings
    ? [
        `files that end in ${quoteAll(settings.endings.values())}`,
        "Correct `files`, or pass `recursive` for subfolders.",
      ]
    : ["samples", "Add one, or remove the table."];
  throw misuse(`${shortPath(root)} has no ${kind}, so nothing would be tested. ${advice}`, site);
}
