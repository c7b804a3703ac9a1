import { load } from "../modules/load";

/** Timers take any longer delay for none. */
export const MAX_DELAY = 2 ** 31 - 1;

/** Starts a timer that fake timers do not reach, and returns the function that stops it. */
export function startTimer(milliseconds: number, onExpiry: () => void): () => void {
  const { setTimeout, clearTimeout } = load("node:timers");
  const timer = setTimeout(onExpiry, Math.min(milliseconds, MAX_DELAY));
  return () => clearTimeout(timer);
}

/** Waits for `work`, but no longer than `milliseconds`. It rejects if the work does so in time. */
export function endsWithin(milliseconds: number, work: PromiseLike<unknown>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const stop = startTimer(milliseconds, () => resolve(false));
    Promise.resolve(work)
      .finally(stop)
      .then(() => resolve(true), reject);
  });
}
