/** Jest's list of a project's files, with the imports that it found in each. */
export interface SourceFiles {
  getAllFiles(): string[];
  getDependencies(file: string): string[] | null;
  exists(file: string): boolean;
}

export interface FileChange {
  readonly filePath: string;
  readonly type: "add" | "change" | "delete";
}

/** Jest's `SearchSource`, which finds the test files of one project. */
export interface SearchSource {
  readonly _context: { readonly config: ProjectConfig; readonly hasteFS: SourceFiles };
  /** What a test file must meet. `stat` is the name of the option. */
  readonly _testPathCases?: readonly { readonly stat: string; isMatch(file: string): boolean }[];
  isTestFilePath(file: string): boolean;
  findRelatedTests(files: Set<string>, collectCoverage: boolean): Promise<{ tests: TestFile[] }>;
  findTestsByPaths(files: string[]): { tests: TestFile[] };
  getTestPaths(options: object, ...rest: unknown[]): Promise<{ tests: TestFile[] }>;
}

export interface ProjectConfig {
  readonly id: string;
  readonly rootDir: string;
  readonly cacheDirectory: string;
  readonly setupFiles: readonly string[];
  readonly setupFilesAfterEnv: readonly string[];
}

export interface TestFile {
  readonly path: string;
  readonly context: { readonly config: ProjectConfig };
}
