// Most wrappers end within a few microtasks of `run()`, and a timer for each of them would show in a large suite.
// No timer can fire before the microtasks have run out, so a clock gets its timer only if it is still going then.
import { startTimer } from "../../../base/async/time-limit";
import { load } from "../../../base/modules/load";
import { sharedState } from "../../../base/modules/state";

const state = sharedState("clocks", () => ({ isScheduled: false, waiting: new Set<() => void>() }));

/** Calls `onExpiry` after `milliseconds`, unless the returned function is called first. */
export function startClock(milliseconds: number, onExpiry: () => void): () => void {
  const start = (): void => void (stop = startTimer(milliseconds, onExpiry));
  let stop = (): void => void state.waiting.delete(start);
  state.waiting.add(start);
  if (!state.isScheduled) load("node:process").nextTick(startWaitingTimers);
  state.isScheduled = true;
  return () => stop();
}

function startWaitingTimers(): void {
  for (const start of state.waiting) start();
  state.waiting.clear();
  state.isScheduled = false;
}
