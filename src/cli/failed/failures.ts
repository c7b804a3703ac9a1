import { getOrCreate } from "../../base/modules/state";
import type { FileOutcome } from "../../jest/process";
import type { ChoiceReport, Failures, FailuresByFile } from "../choosing/choice";

/** Merges the entries that are about one file, and drops the files that have no failure. */
function combine(entries: readonly (readonly [file: string, Failures])[]): FailuresByFile {
  const failed: FailuresByFile = {};
  for (const [file, more] of entries) {
    const known = failed[file] ?? [];
    if (known === "all" || more === "all") failed[file] = "all";
    else if (more.length > 0) failed[file] = [...new Set([...known, ...more])];
  }
  return failed;
}

export function merged(records: readonly FailuresByFile[]): FailuresByFile {
  return combine(records.flatMap((record) => Object.entries(record)));
}

export function failuresOf({ hasCrashed, failed }: FileOutcome): Failures {
  return hasCrashed ? "all" : failed;
}

/** What is unproved after a rerun: what failed in it, and those of the `earlier` failures that it did not get to. */
export function afterRerun(earlier: FailuresByFile, outcomes: FileOutcome[], reports: ChoiceReport[]): FailuresByFile {
  const ranIn = new Map(outcomes.map(({ file, ran }) => [file, ran]));
  const reportsByFile = new Map<string, ChoiceReport[]>();
  for (const report of reports) getOrCreate(reportsByFile, report.file, () => []).push(report);

  const leftOf = (file: string, failures: Failures): Failures => {
    const [ran, own] = [ranIn.get(file), reportsByFile.get(file)];
    const ranWhole = ran && own?.every(({ isWhole }) => isWhole);
    if (failures === "all") return ranWhole ? [] : "all";
    const settled = new Set([...(ran ?? []), ...(ranWhole ? (own?.flatMap(({ gone }) => gone) ?? []) : [])]);
    return failures.filter((name) => !settled.has(name));
  };
  return combine([
    ...outcomes.map((outcome) => [outcome.file, failuresOf(outcome)] as const),
    ...Object.entries(earlier).map(([file, failures]) => [file, leftOf(file, failures)] as const),
  ]);
}
