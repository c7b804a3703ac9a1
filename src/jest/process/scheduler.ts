// Wraps Jest's `TestScheduler`, which runs the test files. Jest does not export the class, so its
// prototype is taken from a scheduler that is made only for that.
import { getOrCreate } from "../../base/modules/state";
import { unsupportedJest } from "../unsupported";
import { jestPackage } from "./packages";
import type { JestExports } from "./project-jest";
import { runOptionsOf, type GlobalConfig, type RunOptions } from "./run-options";
import type { ProjectConfig, TestFile } from "./types";

/** How one test file ended. Tests are given by their full names. */
export interface FileOutcome {
  readonly project: ProjectConfig;
  readonly file: string;
  /** Whether it failed outside its tests: while it loaded, or in an `afterAll`. */
  readonly hasCrashed: boolean;
  readonly failed: readonly string[];
  /** The tests that passed or failed. */
  readonly ran: readonly string[];
}

export interface Run {
  readonly options: RunOptions;
  readonly files: readonly TestFile[];
  /** Runs some of the files. */
  readonly start: (files: TestFile[], hooks: RunHooks) => Promise<void>;
}

interface RunHooks {
  /** Runs in each test file, before the user's own setup files. */
  readonly setupFile: string | undefined;
  readonly onFileEnd: (outcome: FileOutcome) => void;
  /** Is called also when `--bail` ends the process. */
  readonly onEnd: () => void;
  /** Is asked as the run ends. If false, Jest neither writes coverage files nor checks thresholds. */
  readonly reportsCoverage: () => boolean;
}

interface CoverageReporter {
  onRunComplete?: (this: CoverageReporter, ...args: unknown[]) => unknown;
}

interface Results {
  success: boolean;
}

interface FileResult {
  readonly testExecError?: unknown;
  readonly testResults: readonly { ancestorTitles: string[]; title: string; status: string }[];
}

interface Scheduler {
  readonly _globalConfig: GlobalConfig;
  addReporter(reporter: object): void;
  scheduleTests: (this: Scheduler, files: TestFile[], ...rest: unknown[]) => Promise<Results>;
}

/**
 * Puts `wrapper` around each run; if it gives false, the run fails. This leaves Jest's options as
 * they are, where naming a reporter would replace the user's own or Jest's choice of a default.
 */
export async function wrapEachRun(jest: JestExports, wrapper: (run: Run) => Promise<boolean>): Promise<void> {
  const sample = (await jest.createTestScheduler?.({ reporters: [] }, {})) as Partial<Scheduler> | undefined;
  const scheduleTests = sample?.scheduleTests;
  if (!scheduleTests || !sample.addReporter || !sample._globalConfig) throw unsupportedJest("TestScheduler");

  (Object.getPrototypeOf(sample) as Scheduler).scheduleTests = async function (files, ...rest) {
    let results = { success: true };
    const start: Run["start"] = async (chosen, hooks) => {
      const { setupFile, reportsCoverage } = hooks;
      this.addReporter(reporterFor(hooks));
      const restore = this._globalConfig.collectCoverage ? reportCoverageOnlyIf(reportsCoverage) : undefined;
      const prepared = setupFile ? withSetupFile(chosen, setupFile) : chosen;
      results = await scheduleTests.call(this, prepared, ...rest).finally(restore);
    };
    if (!(await wrapper({ options: runOptionsOf(this._globalConfig), files, start }))) results.success = false;
    return results;
  };
}

/** Our setup file goes first, before the user's own can mock anything. */
function withSetupFile(files: TestFile[], setupFile: string): TestFile[] {
  const contexts = new Map<TestFile["context"], TestFile["context"]>();
  const extended = ({ config, ...rest }: TestFile["context"]): TestFile["context"] => ({
    ...rest,
    config: Object.freeze({ ...config, setupFilesAfterEnv: [setupFile, ...config.setupFilesAfterEnv] }),
  });
  return files.map((file) => ({ ...file, context: getOrCreate(contexts, file.context, () => extended(file.context)) }));
}

/** Gives a function that undoes it. */
function reportCoverageOnlyIf(isWanted: () => boolean): () => void {
  const reporters = jestPackage<{ CoverageReporter?: { prototype: CoverageReporter } }>("@jest/reporters");
  const prototype = reporters?.CoverageReporter?.prototype;
  const report = prototype?.onRunComplete;
  if (!report) throw unsupportedJest("CoverageReporter");
  prototype.onRunComplete = function (...args) {
    return isWanted() ? report.apply(this, args) : undefined;
  };
  return () => void (prototype.onRunComplete = report);
}

function reporterFor({ onFileEnd, onEnd }: RunHooks): object {
  return {
    onTestFileResult({ path, context }: TestFile, { testExecError, testResults }: FileResult): void {
      const named = (...statuses: string[]): string[] =>
        testResults
          .filter(({ status }) => statuses.includes(status))
          .map(({ ancestorTitles, title }) => [...ancestorTitles, title].join(" "));
      const [failed, ran] = [named("failed"), named("failed", "passed")];
      onFileEnd({ project: context.config, file: path, hasCrashed: Boolean(testExecError), failed, ran });
    },
    onRunComplete: onEnd,
  };
}
