import { load } from "../modules/load";

/** The longest delay that a timer accepts. With a longer one, it fires at once. */
export const MAX_DELAY = 2 ** 31 - 1;

/** Starts a timer that fake timers do not reach, and returns the function that stops it. */
export function startTimer(milliseconds: number, onExpiry: () => void): () => void {
  const { setTimeout, clearTimeout } = load("node:timers");
  const timer = setTimeout(onExpiry, Math.min(milliseconds, MAX_DELAY));
  return () => clearTimeout(timer);
}

/** Resolves to whether `work` resolved within `milliseconds`. It rejects if `work` rejects in that time. */
export function endsWithin(milliseconds: number, work: PromiseLike<unknown>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const stop = startTimer(milliseconds, () => resolve(false));
    const settled = Promise.resolve(work).finally(stop);
    settled.then(() => resolve(true), reject);
  });
}
