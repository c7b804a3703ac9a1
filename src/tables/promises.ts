import { ignoreRejection, isThenable } from "../base/async/eventually";

export const SYNC_ONLY = "but Jest collects tests synchronously.";

/** Whether `value` is a promise, which the caller then reports. Its rejection would otherwise crash the run. */
export function discardIfPromise(value: unknown): boolean {
  if (isThenable(value)) ignoreRejection(value);
  return isThenable(value);
}
