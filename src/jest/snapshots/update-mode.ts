import { jestExpect } from "../circus";
import { currentAttempt } from "../lifecycle";
import { unsupportedJest } from "../unsupported";

/** `all` under `-u`, `none` under `--ci`, otherwise `new`. A test that is meant to fail has nothing to approve. */
export function snapshotUpdateMode(): "all" | "new" | "none" {
  if (currentAttempt()?.test.failing) return "none";
  const mode = currentSnapshotState()?._updateSnapshot;
  if (mode === "all" || mode === "new" || mode === "none") return mode;
  throw unsupportedJest("`_updateSnapshot` of the snapshot state");
}

/** Runs `work` so that `-u` writes none of Jest's snapshots. */
export function withoutSnapshotUpdates<Result>(work: () => Result): Result {
  const snapshotState = currentSnapshotState();
  if (snapshotState && !snapshotState._updateSnapshot) throw unsupportedJest("the update mode of snapshots");
  if (snapshotState?._updateSnapshot !== "all") return work();
  snapshotState._updateSnapshot = "none";
  try {
    return work();
  } finally {
    snapshotState._updateSnapshot = "all";
  }
}

export function currentSnapshotState(): { _updateSnapshot?: string } | undefined {
  return (jestExpect().getState() as { snapshotState?: object }).snapshotState;
}
