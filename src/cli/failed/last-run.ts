import { shortPath } from "../../base/paths/display";
import { print } from "../../base/text/print";
import type { FileOutcome, ProjectConfig, ProjectSearch } from "../../jest/process";
import type { ChoiceReport, FailuresByFile } from "../choosing/choice";
import { failuresIn, merged, notRerun } from "./failures";
import { readRecord, writeRecord } from "./record";

/** What `--failed` has to rerun. Watch mode keeps to the tests that had failed when it started. */
export class LastRun {
  private readonly records = new Map<string, { project: ProjectConfig; failed: FailuresByFile }>();
  private readonly goneFiles = new Set<string>();

  constructor(searches: readonly ProjectSearch[]) {
    for (const { config: project, isTestFile } of searches) {
      const failed = readRecord(project);
      if (!failed) continue;
      for (const file of Object.keys(failed).filter((each) => !isTestFile(each))) {
        this.goneFiles.add(file);
        delete failed[file];
      }
      this.records.set(project.id, { project, failed });
    }
  }

  /** The failures of all projects together, since a test file cannot tell which project it runs in. */
  get failed(): FailuresByFile {
    return merged([...this.records.values()].map(({ failed }) => failed));
  }

  get isClean(): boolean {
    return Object.keys(this.failed).length === 0;
  }

  hasFailed({ id }: ProjectConfig, file: string): boolean {
    return this.records.get(id)?.failed[file] !== undefined;
  }

  /** Records a rerun, which leaves the failures that it did not get to. */
  update(outcomes: readonly FileOutcome[], reports: readonly ChoiceReport[], isPartial: boolean): void {
    for (const { project, failed } of this.records.values()) {
      const own = outcomesOf(project, outcomes);
      writeRecord(project, merged([failuresIn(own), notRerun(failed, own, reports, isPartial)]));
    }
  }

  /** A sentence for each failure that cannot be rerun. */
  whatIsGone(reports: readonly ChoiceReport[]): string[] {
    return [
      ...Array.from(this.goneFiles, (file) => `${shortPath(file)} failed last time, but is no longer a test file.`),
      ...reports.flatMap(({ file, gone }) =>
        gone.map((name) => `${print(name)} failed last time, but ${shortPath(file)} no longer declares it.`),
      ),
    ];
  }

  whyNothingRan(): string {
    const left = [...this.records.values()].flatMap(({ project }) => Object.keys(readRecord(project) ?? {}));
    if (left.length > 0) return "Nothing to rerun: the other arguments leave out every test that failed.";
    if (this.records.size > 0) return "Nothing to rerun: no failed test is left from the last run.";
    return "Nothing to rerun: no run of this command is on record. Run jest-behaves without --failed first.";
  }
}

/** Makes a run the last one. A shard is a part of a run, so it replaces only what is known of its own files. */
export function recordRun(projects: readonly ProjectConfig[], outcomes: FileOutcome[], isShard: boolean): void {
  for (const project of projects) {
    const own = outcomesOf(project, outcomes);
    const others = isShard ? usableRecord(project) : {};
    for (const { file } of own) delete others[file];
    writeRecord(project, merged([others, failuresIn(own)]));
  }
}

function outcomesOf({ id }: ProjectConfig, outcomes: readonly FileOutcome[]): FileOutcome[] {
  return outcomes.filter(({ project }) => project.id === id);
}

/** A run without `--failed` is how a corrupt record gets replaced. */
function usableRecord(project: ProjectConfig): FailuresByFile {
  try {
    return readRecord(project) ?? {};
  } catch {
    return {};
  }
}
