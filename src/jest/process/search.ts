// Wraps Jest's `SearchSource`, which finds the test files. Jest searches each project on its own, but a
// line may be in any of them, so the searches are gathered and decided together.
import { setImmediate } from "node:timers/promises";
import { unsupportedJest } from "../unsupported";
import type { JestExports } from "./project-jest";
import { runOptionsOf, type RunOptions } from "./run-options";
import type { ProjectConfig, SearchSource, SourceFiles } from "./types";

/** One project's test files, before a run. */
export interface ProjectSearch {
  readonly config: ProjectConfig;
  readonly sources: SourceFiles;
  /** Those that Jest would run, given its own arguments. */
  readonly found: readonly string[];
  readonly isTestFile: (file: string) => boolean;
  all(): string[];
  /** Those that load any of `files`, by way of imports or of a set-up file. */
  loading(files: readonly string[]): Promise<string[]>;
}

/** Gives the test files to run for each search, in order. */
export type Plan = (searches: ProjectSearch[], options: RunOptions) => Promise<(readonly string[])[]>;

/** Lets `plan` decide the test files of every run, for all its projects at once. */
export function planEachRun(jest: JestExports, plan: Plan): void {
  const prototype = jest.SearchSource?.prototype;
  const getTestPaths = prototype?.getTestPaths;
  if (!getTestPaths || !prototype.findTestsByPaths || !prototype.findRelatedTests)
    throw unsupportedJest("SearchSource");

  let pending: { searches: Promise<ProjectSearch>[]; planned: ReturnType<Plan> } | undefined;
  const planSoon = async (searches: Promise<ProjectSearch>[], options: RunOptions): ReturnType<Plan> => {
    // Jest starts the searches of all projects together.
    await setImmediate();
    pending = undefined;
    return plan(await Promise.all(searches), options);
  };

  prototype.getTestPaths = async function (this: SearchSource, globalConfig, ...rest) {
    const result = getTestPaths.call(this, globalConfig, ...rest);
    const searches = pending?.searches ?? [];
    const { planned } = (pending ??= { searches, planned: planSoon(searches, runOptionsOf(globalConfig)) });
    const search = result.then(({ tests }) => searchOf(this, tests.map(pathOf)));
    const index = searches.push(search) - 1;
    const [files] = await Promise.all([planned, search]);
    return { ...(await result), ...this.findTestsByPaths([...(files[index] ?? [])]) };
  };
}

const pathOf = ({ path }: { path: string }): string => path;

function searchOf(source: SearchSource, found: string[]): ProjectSearch {
  const { config, hasteFS: sources } = source._context;
  const isTestFile = (file: string): boolean => sources.exists(file) && source.isTestFilePath(file);
  const all = (): string[] => sources.getAllFiles().filter(isTestFile);
  const isSetup = (file: string): boolean =>
    config.setupFiles.includes(file) || config.setupFilesAfterEnv.includes(file);
  return {
    config,
    sources,
    found,
    isTestFile,
    all,
    async loading(files) {
      const withSetup = Object.create(source) as SearchSource;
      withSetup.isTestFilePath = (file) => isSetup(file) || source.isTestFilePath(file);
      const related = (await withSetup.findRelatedTests(new Set(files), false)).tests.map(pathOf);
      return related.some(isSetup) ? all() : related;
    },
  };
}
