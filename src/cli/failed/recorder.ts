import type { FileOutcome, ProjectConfig, TestFile } from "../../jest/process";
import type { FailuresByFile } from "../choosing/choice";
import { failuresOf } from "./failures";
import { readRecord, updateRecord, writeRecord } from "./record";

/**
 * Makes one run without `--failed` the last run. Each of its files goes on record as unproved before
 * anything runs, and is cleared when it ends. So no way of ending early has to be noticed.
 */
export class RunRecorder {
  private readonly earlier: ReadonlyMap<string, FailuresByFile | undefined>;
  private files: readonly TestFile[] = [];

  /** @param isShard A shard is a part of a run, so it replaces only what is known of its own files. */
  constructor(
    private readonly projects: readonly ProjectConfig[],
    private readonly isShard: boolean,
  ) {
    this.earlier = new Map(projects.map((project) => [project.id, usableRecord(project)]));
  }

  /** May be called again with fewer files, since Jest narrows its list in several steps. */
  start(files: readonly TestFile[]): void {
    if (files.length === this.files.length) return;
    this.files = files;
    for (const project of this.projects) {
      const unproved = this.filesOf(project).map((file) => [file, "all"] as const);
      writeRecord(project, { ...(this.isShard && usableRecord(project)), ...Object.fromEntries(unproved) });
    }
  }

  add(outcome: FileOutcome): void {
    updateRecord(outcome.project, outcome.file, failuresOf(outcome));
  }

  /** Merges each record's lines into one. */
  finish(): void {
    for (const project of this.projects) writeRecord(project, usableRecord(project));
  }

  /** Puts back what was on record before. */
  discard(): void {
    for (const project of this.projects) {
      const earlier = this.earlier.get(project.id);
      if (!this.isShard) writeRecord(project, earlier);
      else for (const file of this.filesOf(project)) updateRecord(project, file, earlier?.[file] ?? []);
    }
  }

  private filesOf({ id }: ProjectConfig): string[] {
    return this.files.filter(({ context }) => context.config.id === id).map(({ path }) => path);
  }
}

/** A run without `--failed` is how a corrupt record gets replaced. */
function usableRecord(project: ProjectConfig): FailuresByFile | undefined {
  try {
    return readRecord(project);
  } catch {
    return undefined;
  }
}
