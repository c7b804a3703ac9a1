import { isThenable } from "../platform/eventually";
import { load } from "../platform/load";
import { failTest, type Attempt } from "../runner/attempts";
import { hookTimeout } from "../runner/lifecycle";

/** Clean-ups run last in, first out, and a promised value counts as built when it resolves. */
export function scheduleTeardown(attempt: Attempt, value: unknown, teardown: (value: unknown) => unknown): void {
  const schedule = (resolved: unknown): void => {
    attempt.cleanUps.push(async () => {
      try {
        await teardown(resolved);
      } catch (error) {
        failTest(attempt.test, error);
      }
    });
  };
  if (!isThenable(value)) return schedule(value);
  // A rejected value was never built, and whoever awaited it has the error.
  const settled = Promise.resolve(value).then(schedule, () => undefined);
  attempt.cleanUps.push(() => waitAWhile(settled));
}

/** A factory that hangs must leave the other teardowns time to run. */
function waitAWhile(settled: Promise<void>): Promise<void> {
  const { setTimeout, clearTimeout } = load("node:timers");
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, hookTimeout() / 2);
    void settled.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}
