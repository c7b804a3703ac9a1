import type { ReadOptions } from "../options/read-options";
import type { DataFile, Range } from "./data-file";

const WEB_PAGE = /^\s*<(!doctype|!--|\?xml|html|head|body|meta|script|title)(?![\w-])/i;

/** Throws for what a failed download or checkout leaves in a file. It could pass for a table of one column. */
export function requireDataContent(file: DataFile, { parseLine }: ReadOptions): void {
  const { text } = file;
  if (text.startsWith("version https://git-lfs"))
    throw file.errorAt(0, "This is a Git LFS pointer, not cases. Run `git lfs pull`.");
  // The lines of a format of the user's own may hold anything.
  if (parseLine) return;
  if (WEB_PAGE.test(text))
    throw file.errorAt(
      0,
      "This is a web page, not cases. A server that wants a sign-in sends one; get the export itself.",
    );
  const zero = text.indexOf("\0");
  if (zero >= 0) throw file.errorAt(zero, "This line has a zero byte, so the file is no plain text. Save it as UTF-8.");
}

/**
 * Throws at the first line of a merge conflict, unless that line is inside a quoted value.
 * `values` gives the ranges of such values, in order. It runs only if the file has a conflict marker.
 */
export function requireNoMergeConflict(file: DataFile, values: () => Iterable<Range> = () => []): void {
  if (!file.text.includes("<<<<<<< ")) return;
  const ranges = [...values()];
  let next = 0;
  for (const { index } of file.text.matchAll(/(?<![^\r\n])<{7} /g)) {
    while ((ranges[next]?.end ?? Infinity) <= index) next++;
    if ((ranges[next]?.start ?? Infinity) > index)
      throw file.errorAt(index, "This is the start of a merge conflict. Resolve it.");
  }
}
