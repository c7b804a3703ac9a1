import fs from "node:fs";
import { shortPath } from "../../base/paths/display";
import { print } from "../../base/text/print";
import type { FileOutcome, ProjectConfig, ProjectSearch } from "../../jest/process";
import type { ChoiceReport, FailuresByFile } from "../choosing/choice";
import { afterRerun, merged } from "./failures";
import { readRecord, writeRecord } from "./record";

/** What `--failed` has to rerun. Watch mode keeps to the tests that had failed when it started. */
export class LastRun {
  private readonly records = new Map<string, { project: ProjectConfig; failed: FailuresByFile }>();
  private readonly deletedFiles = new Set<string>();
  /** They stay on record, since an option of this run may be all that excludes them. */
  private readonly excludedFiles = new Set<string>();

  constructor(searches: readonly ProjectSearch[]) {
    for (const { config: project, isTestFile } of searches) {
      const failed = readRecord(project);
      if (!failed) continue;
      for (const file of Object.keys(failed).filter((each) => !isTestFile(each))) {
        (fs.existsSync(file) ? this.excludedFiles : this.deletedFiles).add(file);
        if (this.deletedFiles.has(file)) delete failed[file];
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
  update(outcomes: FileOutcome[], reports: ChoiceReport[]): void {
    for (const { project, failed } of this.records.values()) {
      const own = outcomes.filter((outcome) => outcome.project.id === project.id);
      writeRecord(project, afterRerun(failed, own, reports));
    }
  }

  /** A sentence for each failure that cannot be rerun as it was recorded. */
  remarks(reports: readonly ChoiceReport[]): string[] {
    const remark = (what: string, problem: string): string => `${what} failed last time, but ${problem}.`;
    return [
      ...Array.from(this.deletedFiles, (file) => remark(shortPath(file), "is no longer a test file")),
      ...Array.from(this.excludedFiles, (file) =>
        remark(shortPath(file), "the configuration leaves it out. It stays on record"),
      ),
      ...reports.flatMap(({ file, gone }) =>
        gone.map((name) => remark(print(name), `${shortPath(file)} no longer declares it. That file is rerun whole`)),
      ),
    ];
  }

  /** @param skipsProjects Whether the arguments leave out projects, whose records are then unknown. */
  whyNothingRan(skipsProjects: boolean): string {
    const left = [...this.records.values()].flatMap(({ project }) => Object.keys(readRecord(project) ?? {}));
    if (left.length > 0) return "Nothing to rerun: the other arguments leave out every test that failed.";
    if (skipsProjects) return "Nothing to rerun in the selected projects. The others were not looked at.";
    if (this.records.size > 0) return "Nothing to rerun: no failed test is left from the last run.";
    return "Nothing to rerun: no run of this command is on record. Run jest-behaves without --failed first.";
  }
}
