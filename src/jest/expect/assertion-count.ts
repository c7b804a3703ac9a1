// `expect.assertions` counts every `expect` call. A matcher that calls `expect` itself must count as one.
import { AsyncScope } from "../../base/async/async-scope";
import type { Eventually } from "../../base/async/eventually";
import { sharedState } from "../../base/modules/state";
import { assertionCounters } from "./registry";
import { guardVitestCount, vitestExpect } from "./vitest";

const COUNTERS = ["assertionCalls", "numPassingAsserts"] as const;

const state = sharedState<{ inside?: AsyncScope<true> }>("assertion count", () => ({}));

/** How many expectations the running test has made. */
export function assertionCount(): number {
  return assertionCounters().assertionCalls;
}

/**
 * Runs `work` so that its expectations do not count for `expect.assertions`. Restoring the count
 * afterwards would also undo what the test itself asserted while `work` was awaiting.
 */
export function uncounted<Result>(work: () => Eventually<Result>): Eventually<Result> {
  return (state.inside ??= guardCounters()).run(true, work);
}

/** The same for the synchronous part of `work` only, at next to no cost. */
export function uncountedSync<Result>(work: () => Result): Result {
  const counters = assertionCounters();
  const { assertionCalls, numPassingAsserts } = counters;
  try {
    return work();
  } finally {
    counters.assertionCalls = assertionCalls;
    counters.numPassingAsserts = numPassingAsserts;
  }
}

function guardCounters(): AsyncScope<true> {
  const inside = new AsyncScope<true>();
  const vitest = vitestExpect();
  if (vitest) return (guardVitestCount(vitest, () => inside.current === true), inside);
  const counters = assertionCounters();
  for (const name of COUNTERS) {
    let count = counters[name];
    Object.defineProperty(counters, name, {
      configurable: true,
      enumerable: true,
      get: () => count,
      set(value: number) {
        if (!inside.current) count = value;
      },
    });
  }
  return inside;
}
