import { parseFile } from "../base/syntax/parse";
import { spanOf } from "../base/syntax/walk";
import { isSourceFile } from "../config/related/source-file";
import { ReaderIndex } from "../config/related/reader-index";
import type { ProjectSearch } from "../jest/process";
import type { FileLine } from "./choosing/choice";

/** The test files in which any of the lines may choose something. */
export async function testFilesForLines(
  lines: readonly FileLine[],
  searches: readonly ProjectSearch[],
): Promise<Set<string>> {
  const isInTestFile = ({ file }: FileLine): boolean => searches.some((search) => search.isTestFile(file));
  const lineFiles = lines.filter(isInTestFile).map(({ file }) => file);
  const elsewhere = lines.filter((line) => !isInTestFile(line));
  if (elsewhere.length === 0) return new Set(lineFiles);

  const projects = searches.map((search) => ({ search, readers: new ReaderIndex(search.sources) }));
  for (const line of elsewhere) {
    const loading = projects.map(({ search, readers }) => search.loading(sourcesBehind(line, readers)));
    const found = (await Promise.all(loading)).flat();
    // Where the source text shows no way to the line, only the test files themselves can tell.
    for (const file of found.length > 0 ? found : searches.flatMap((search) => search.all())) lineFiles.push(file);
  }
  return new Set(lineFiles);
}

/** The source files that may declare tests from a line which is in no test file. */
function sourcesBehind(line: FileLine, readers: ReaderIndex): string[] {
  const known = [...readers.of(line.file), ...readers.of(line.givenFile)];
  const isCode = isSourceFile(line.file) && !(known.length > 0 && isInComment(line));
  return [...known, ...readers.ofUnknownPaths, ...(isCode ? [line.file] : [])];
}

/** A doc example concerns the files that run it, not all that import its module. */
function isInComment({ file, line }: FileLine): boolean {
  const comments = parseFile(file)?.comments ?? [];
  return comments.map(spanOf).some((span) => span.line < line && line <= span.lastLine);
}
