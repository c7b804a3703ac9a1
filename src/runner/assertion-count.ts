import type { AsyncLocalStorage } from "node:async_hooks";
import { settle, type Eventually } from "../platform/eventually";
import { load } from "../platform/load";
import { sharedState } from "../platform/state";
import { jestExpect } from "./globals";

const COUNTERS = ["assertionCalls", "numPassingAsserts"] as const;

const state = sharedState("assertion count", () => ({
  inside: undefined as AsyncLocalStorage<true> | undefined,
  running: 0,
}));

/**
 * Runs `work` so that its expectations do not count for `expect.assertions`. Restoring the count
 * afterwards would also undo what the test itself asserted while `work` was awaiting.
 */
export function uncounted<Result>(work: () => Eventually<Result>): Eventually<Result> {
  const inside = (state.inside ??= guardCounters());
  const leave = (): void => {
    // On Node 20 a live AsyncLocalStorage slows every promise in the process.
    if (--state.running === 0) inside.disable();
  };
  state.running++;
  return settle(
    () => inside.run(true, work),
    (result) => (leave(), result),
    (error) => {
      leave();
      throw error;
    },
  );
}

/** The same for the synchronous part of `work` only, at next to no cost. */
export function uncountedSync<Result>(work: () => Result): Result {
  const counters = jestExpect().getState();
  const { assertionCalls, numPassingAsserts } = counters;
  try {
    return work();
  } finally {
    counters.assertionCalls = assertionCalls;
    counters.numPassingAsserts = numPassingAsserts;
  }
}

function guardCounters(): AsyncLocalStorage<true> {
  const inside = new (load("node:async_hooks").AsyncLocalStorage)<true>();
  const counters = jestExpect().getState();
  for (const name of COUNTERS) {
    let count = counters[name];
    Object.defineProperty(counters, name, {
      configurable: true,
      enumerable: true,
      get: () => count,
      set(value: number) {
        if (!inside.getStore()) count = value;
      },
    });
  }
  return inside;
}
