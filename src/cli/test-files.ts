import { parseFile } from "../base/syntax/parse";
import { spanOf } from "../base/syntax/walk";
import { isSourceFile } from "../config/related/source-file";
import { ReaderIndex } from "../config/related/reader-index";
import type { ProjectSearch } from "../jest/process";
import type { FileLine } from "./choosing/choice";

/** Where one line may choose tests. */
export interface LineTarget {
  readonly line: FileLine;
  readonly testFiles: readonly string[];
  /** Set if the line leads only to a source file that no test file imports, with the options that exclude that. */
  readonly excluded?: { readonly file: string; readonly options: readonly string[] };
}

export async function testFilesForLines(lines: FileLine[], searches: ProjectSearch[]): Promise<LineTarget[]> {
  let indexes: ReaderIndex[] | undefined;
  const targetOf = async (line: FileLine): Promise<LineTarget> => {
    if (searches.some((search) => search.isTestFile(line.file))) return { line, testFiles: [line.file] };
    return findTarget(line, searches, (indexes ??= searches.map(({ sources }) => new ReaderIndex(sources))));
  };
  return Promise.all(lines.map(targetOf));
}

/** For a line that is in no test file. There is one index for each search. */
async function findTarget(line: FileLine, searches: ProjectSearch[], indexes: ReaderIndex[]): Promise<LineTarget> {
  const loading = async (sources: string[][]): Promise<string[]> =>
    (await Promise.all(searches.map((search, index) => search.loading(sources[index] ?? [])))).flat();
  const sources = indexes.map((index) => sourcesBehind(line, index));
  const likely = await loading(sources);
  const possible = [...likely, ...(await loading(indexes.map((index) => [...index.ofUnknownPaths])))];
  // Where the source text shows no way to the line, only the test files themselves can tell.
  const testFiles = possible.length > 0 ? possible : searches.flatMap((search) => search.all());
  const file = sources.flat().at(-1);
  if (likely.length > 0 || file === undefined) return { line, testFiles };
  const options = [...new Set(searches.flatMap((search) => search.optionsExcluding(file)))];
  return { line, testFiles, excluded: { file, options } };
}

/** The source files that may declare tests from a line which is in no test file. */
function sourcesBehind(line: FileLine, readers: ReaderIndex): string[] {
  const known = [...readers.of(line.file), ...readers.of(line.givenFile)];
  const isCode = isSourceFile(line.file) && !(known.length > 0 && isInComment(line));
  return [...known, ...(isCode ? [line.file] : [])];
}

/** A doc example concerns the files that run it, not all that import its module. */
function isInComment({ file, line }: FileLine): boolean {
  const comments = parseFile(file)?.comments ?? [];
  return comments.map(spanOf).some((span) => span.line < line && line <= span.lastLine);
}
