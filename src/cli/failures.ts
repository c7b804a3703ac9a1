import type { FileOutcome } from "../jest/process";
import type { Answer, Failures } from "./choosing/choice";
import type { Failed } from "./record";

/** The failures of several projects together. A test file cannot tell which project it runs in. */
export function merged(records: readonly Failed[]): Failed {
  const all: Failed = {};
  for (const [file, failures] of records.flatMap((record) => Object.entries(record))) add(all, file, failures);
  return all;
}

/** What failed in these files. */
export function failuresIn(outcomes: readonly FileOutcome[]): Failed {
  const failed: Failed = {};
  for (const outcome of outcomes) add(failed, outcome.file, outcome.hasCrashed ? "all" : outcome.failed);
  return failed;
}

/** Those of `earlier` that a rerun did not get to. `isPartial` says that something else narrowed it too. */
export function notRerun(
  earlier: Failed,
  outcomes: readonly FileOutcome[],
  answers: readonly Answer[],
  isPartial: boolean,
): Failed {
  const ranIn = new Map(outcomes.map(({ file, ran }) => [file, ran]));
  const goneFrom = new Map(answers.map(({ file, gone }) => [file, gone]));
  const left: Failed = {};
  for (const [file, failures] of Object.entries(earlier)) {
    const settled = new Set([...(ranIn.get(file) ?? []), ...(goneFrom.get(file) ?? [])]);
    if (failures !== "all")
      add(
        left,
        file,
        failures.filter((name) => !settled.has(name)),
      );
    else if (isPartial || !ranIn.has(file)) add(left, file, "all");
  }
  return left;
}

function add(failed: Failed, file: string, more: Failures): void {
  const known = failed[file] ?? [];
  if (known === "all" || more === "all") failed[file] = "all";
  else if (more.length > 0) failed[file] = [...new Set([...known, ...more])];
}
