// A test that is skipped or expected to fail says nothing about what its snapshots should hold. Jest 30 knows
// that for `test.failing`. Jest 29 does not, and no version knows of a test that is skipped while it runs.
import { sharedState } from "../../../base/modules/state";
import { defineProperty } from "../../../base/objects/built-ins";
import { uncheckedSnapshots } from "../../circus/filters";
import { jestExpect } from "../../circus/globals";
import { fullNameOf } from "../../circus/scopes";
import { blocksUnder, circus, testsUnder, type CircusBlock, type CircusTest } from "../../circus/state";
import type { Attempt } from "../attempt";
import { currentAttempt } from "../current-attempt";
import type { Mark } from "../failures";
import { reportUnsupportedJest } from "../run-events";

interface SnapshotState {
  _updateSnapshot: string;
  unmatched: number;
  match: (this: SnapshotState, options: { testFailing?: boolean }) => { pass: boolean; key: string };
}

const state = sharedState("frozen snapshots", () => ({ isInstalled: false }));

/** Keeps the attempts for which `markOf` gives a mark from writing snapshots, and so golden files too. */
export function freezeSnapshotsWhere(markOf: (attempt: Attempt) => Mark | undefined): void {
  if (state.isInstalled) return;
  state.isInstalled = true;
  const { snapshotState } = jestExpect().getState() as { snapshotState?: SnapshotState };
  if (!snapshotState?._updateSnapshot) return reportUnsupportedJest("`_updateSnapshot` of the snapshot state");
  const currentMark = (attempt = currentAttempt()): Mark | undefined => attempt && markOf(attempt);
  let mode = snapshotState._updateSnapshot;
  defineProperty(snapshotState, "_updateSnapshot", {
    configurable: true,
    get: () => (currentMark() ? "none" : mode),
    set: (value: string) => void (currentMark() ?? (mode = value)),
  });

  // Jest 29 lets the body go on after a mismatch, and then says both that the test failed and that it passed.
  const { match } = snapshotState;
  snapshotState.match = function (options) {
    const { unmatched } = this;
    const result = match.call(this, options);
    if (result.pass || options.testFailing || currentMark()?.kind !== "failing") return result;
    this.unmatched = unmatched;
    throw new Error(`The snapshot \`${result.key}\` does not match.`);
  };
}

/** Keeps Jest from calling the snapshots of these tests obsolete. */
export function keepSnapshotsOf(tests: readonly CircusTest[]): void {
  const keys = uncheckedSnapshots();
  if (keys.size === 0) return;
  const marked = new Set(tests);
  // Nothing tells which snapshots a hook would have taken.
  if (blocksUnder(circus().rootDescribeBlock).some((block) => lostItsHooks(block, marked))) return keys.clear();
  const names = new Set(tests.map(fullNameOf));
  for (const key of keys) {
    // A key is the full name, then perhaps ": " and a hint, then a number.
    const ends = Array.from(key.matchAll(/: | \d+$/g), ({ index }) => index);
    if (ends.some((end) => names.has(key.slice(0, end)))) keys.delete(key);
  }
}

function lostItsHooks(block: CircusBlock, marked: ReadonlySet<CircusTest>): boolean {
  const tests = block.hooks.some(({ type }) => type.endsWith("All")) ? testsUnder(block) : [];
  return tests.every(({ mode }) => mode === "skip" || mode === "todo") && tests.some((test) => marked.has(test));
}
