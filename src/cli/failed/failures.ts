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

export function failuresIn(outcomes: readonly FileOutcome[]): FailuresByFile {
  return combine(outcomes.map(({ file, hasCrashed, failed }) => [file, hasCrashed ? "all" : failed]));
}

/**
 * The `earlier` failures that a rerun did not get to.
 *
 * @param isPartial Whether a line, a tag or `-t` may have left out tests of the files that it ran.
 */
export function notRerun(
  earlier: FailuresByFile,
  outcomes: readonly FileOutcome[],
  reports: readonly ChoiceReport[],
  isPartial: boolean,
): FailuresByFile {
  const ranIn = new Map(outcomes.map(({ file, ran }) => [file, ran]));
  const goneFrom = new Map(reports.map(({ file, gone }) => [file, gone]));
  const leftOf = (file: string, failures: Failures): Failures => {
    if (failures === "all") return isPartial || !ranIn.has(file) ? "all" : [];
    const settled = new Set([...(ranIn.get(file) ?? []), ...(goneFrom.get(file) ?? [])]);
    return failures.filter((name) => !settled.has(name));
  };
  return combine(Object.entries(earlier).map(([file, failures]) => [file, leftOf(file, failures)]));
}
