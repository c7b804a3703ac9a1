import { parseFile } from "../base/syntax/parse";
import { spanOf } from "../base/syntax/walk";
import { isSourceFile } from "../config/related/kinds";
import { Readers } from "../config/related/readers";
import type { Search } from "../jest/process";
import type { Line } from "./choosing/choice";

/** The test files in which any of the lines may choose something. */
export async function testFilesForLines(lines: readonly Line[], searches: readonly Search[]): Promise<Set<string>> {
  const isInTestFile = ({ file }: Line): boolean => searches.some((search) => search.isTestFile(file));
  const holders = lines.filter(isInTestFile).map(({ file }) => file);
  const elsewhere = lines.filter((line) => !isInTestFile(line));
  if (elsewhere.length === 0) return new Set(holders);

  const projects = searches.map((search) => ({ search, readers: new Readers(search.sources) }));
  for (const line of elsewhere) {
    const loading = projects.map(({ search, readers }) => search.loading(sourcesBehind(line, readers)));
    const found = (await Promise.all(loading)).flat();
    // Where the source text shows no way to the line, only the test files themselves can tell.
    for (const file of found.length > 0 ? found : searches.flatMap((search) => search.all())) holders.push(file);
  }
  return new Set(holders);
}

/** The source files that may declare tests from a line which is in no test file. */
function sourcesBehind(line: Line, readers: Readers): string[] {
  const known = [...readers.of(line.file), ...readers.of(line.givenFile)];
  const isCode = isSourceFile(line.file) && !(known.length > 0 && isInComment(line));
  return [...known, ...readers.ofUnknownPaths, ...(isCode ? [line.file] : [])];
}

/** A doc example concerns the files that run it, not all that import its module. */
function isInComment({ file, line }: Line): boolean {
  const comments = parseFile(file)?.comments ?? [];
  return comments.map(spanOf).some((span) => span.line < line && line <= span.lastLine);
}
