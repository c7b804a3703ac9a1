import { misuse, requireOptions, wrongArgument } from "../../../base/errors/misuse";
import { isRecord } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import { requireEncoding, requireFlag } from "./checks";
import { areNames } from "./fields";
import type { FolderOptions } from "./types";

/** The user's options for a folder, checked. */
export interface FolderSettings {
  readonly isRecursive: boolean;
  /** Each column, and how the names of its files end. */
  readonly endings: ReadonlyMap<string, string> | undefined;
  readonly encoding: string | undefined;
}

const OWNER = "where.folder";

export function folderSettingsFrom(options: FolderOptions & { files?: unknown }): FolderSettings {
  requireOptions(OWNER, options, ["recursive", "files", "encoding"]);
  const { recursive, files, encoding } = options;
  requireFlag(OWNER, "recursive", recursive);
  requireEncoding(OWNER, encoding);
  return { isRecursive: recursive ?? false, endings: files === undefined ? undefined : endingsFrom(files), encoding };
}

function endingsFrom(files: unknown): Map<string, string> {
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
