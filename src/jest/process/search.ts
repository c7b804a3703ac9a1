// Wraps Jest's `SearchSource`, which finds the test files. Jest searches each project on its own, but a
// line may be in any of them, so the searches are gathered and decided together.
import { setImmediate } from "node:timers/promises";
import { unsupportedJest } from "../unsupported";
import { jestPackage } from "./packages";
import type { JestExports } from "./project-jest";
import { runOptionsOf, type GlobalConfig, type RunOptions } from "./run-options";
import type { ProjectConfig, SearchSource, SourceFiles, TestFile } from "./types";

/** One project's test files, before a run. */
export interface ProjectSearch {
  readonly config: ProjectConfig;
  readonly sources: SourceFiles;
  /** Those that Jest would run, given its own arguments. */
  readonly found: readonly string[];
  readonly isTestFile: (file: string) => boolean;
  /** The names of the options that keep `file` from being a test file. */
  optionsExcluding(file: string): string[];
  all(): string[];
  /** Those that load any of `files`, by way of imports or of a set-up file. */
  loading(files: readonly string[]): Promise<string[]>;
}

export interface Planner {
  /** Gives the test files to run for each search, in order. */
  plan(searches: ProjectSearch[], options: RunOptions): Promise<Plan>;
  /** Is told which of them this run has, which is fewer in a shard, before `globalSetup` starts. */
  beforeRun(files: readonly TestFile[]): void;
}

type Plan = (readonly string[])[];

interface Sequencer {
  shard?: (this: Sequencer, ...args: unknown[]) => TestFile[] | Promise<TestFile[]>;
}

/** Lets `planner` decide the test files of every run, for all its projects at once. */
export function planEachRun(jest: JestExports, planner: Planner): void {
  const prototype = jest.SearchSource?.prototype;
  const getTestPaths = prototype?.getTestPaths;
  if (!getTestPaths || !prototype.findTestsByPaths || !prototype.findRelatedTests)
    throw unsupportedJest("SearchSource");

  let pending: { searches: Promise<ProjectSearch>[]; planned: Promise<Plan> } | undefined;
  const planSoon = async (searching: Promise<ProjectSearch>[], globalConfig: GlobalConfig): Promise<Plan> => {
    // Jest starts the searches of all projects together.
    await setImmediate();
    pending = undefined;
    const searches = await Promise.all(searching);
    const plan = await planner.plan(searches, runOptionsOf(globalConfig));
    if (globalConfig.shard) await onceSharded(globalConfig, planner);
    else planner.beforeRun(searches.flatMap((context, index) => plan[index]?.map((path) => ({ path, context })) ?? []));
    return plan;
  };

  prototype.getTestPaths = async function (this: SearchSource, globalConfig, ...rest) {
    const result = getTestPaths.call(this, globalConfig, ...rest);
    const searches = pending?.searches ?? [];
    const { planned } = (pending ??= { searches, planned: planSoon(searches, globalConfig) });
    const search = result.then(({ tests }) => searchOf(this, tests.map(pathOf)));
    const index = searches.push(search) - 1;
    const [files] = await Promise.all([planned, search]);
    return { ...(await result), ...this.findTestsByPaths([...(files[index] ?? [])]) };
  };
}

/** Only the sequencer, which may be the user's own, knows which files a shard gets. */
async function onceSharded({ testSequencer }: GlobalConfig, planner: Planner): Promise<void> {
  type Utilities = { requireOrImportModule?(file: unknown): Promise<{ prototype: Sequencer }> };
  const sequencer = await jestPackage<Utilities>("jest-util")?.requireOrImportModule?.(testSequencer);
  if (!sequencer) throw unsupportedJest("requireOrImportModule of jest-util");
  const { prototype } = sequencer;
  const { shard } = prototype;
  if (!shard) return;
  prototype.shard = async function (...args) {
    prototype.shard = shard;
    const files = await shard.apply(this, args);
    planner.beforeRun(files);
    return files;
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
    optionsExcluding(file) {
      const unmet = source._testPathCases?.filter((each) => !each.isMatch(file)).map(({ stat }) => stat) ?? [];
      return unmet.length > 0 ? unmet : ["modulePathIgnorePatterns", "moduleFileExtensions"];
    },
    all,
    async loading(files) {
      if (files.length === 0) return [];
      const withSetup = Object.create(source) as SearchSource;
      withSetup.isTestFilePath = (file) => isSetup(file) || source.isTestFilePath(file);
      const related = (await withSetup.findRelatedTests(new Set(files), false)).tests.map(pathOf);
      return related.some(isSetup) ? all() : related;
    },
  };
}
