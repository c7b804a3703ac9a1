import { jestExpect } from "../circus/globals";
import { currentAttempt } from "../lifecycle/attempts";
import { unsupportedJest } from "../unsupported";

/** `all` under `-u`, `none` under `--ci`, otherwise `new`. A test that is meant to fail has nothing to approve. */
export function snapshotUpdateMode(): "all" | "new" | "none" {
  if (currentAttempt()?.test.failing) return "none";
  const { snapshotState } = jestExpect().getState() as { snapshotState?: { _updateSnapshot?: string } };
  const mode = snapshotState?._updateSnapshot;
  if (mode === "all" || mode === "new" || mode === "none") return mode;
  throw unsupportedJest("`_updateSnapshot` of the snapshot state");
}

/** Runs `work` so that `-u` writes none of Jest's snapshots. */
export function withoutSnapshotUpdates<Result>(work: () => Result): Result {
  const { snapshotState } = jestExpect().getState() as { snapshotState?: { _updateSnapshot?: string } };
  if (snapshotState && !snapshotState._updateSnapshot) throw unsupportedJest("the update mode of snapshots");
  if (snapshotState?._updateSnapshot !== "all") return work();
  snapshotState._updateSnapshot = "none";
  try {
    return work();
  } finally {
    snapshotState._updateSnapshot = "all";
  }
}
