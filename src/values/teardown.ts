import { isPromise, isThenable } from "../base/async/eventually";
import { overhear } from "../base/async/overhear";
import { endsWithin } from "../base/async/time-limit";
import { misuse } from "../base/errors/misuse";
import { print } from "../base/text/print";
import { runTeardowns, type Lifetime } from "../jest/lifecycle";
import type { Recipe } from "./definitions";

/** Teardowns run in reverse order of building. A promised value counts as built when it resolves. */
export function scheduleTeardown(lifetime: Lifetime, { name, site, teardown }: Recipe, value: unknown): void {
  const { depth } = lifetime;
  const overdue = (limit: number): Error =>
    misuse(
      `Exceeded timeout of ${limit} ms for the teardown of the lazy value ${print(name)}, defined at ${String(site)}. ` +
        "Make it settle or, if it needs longer, raise the limit with jest.setTimeout.",
      site,
    );
  const schedule = (resolved: unknown): void => {
    lifetime.teardowns.push({ depth, run: () => teardown?.(resolved), overdue });
    if (lifetime.isOver) void runTeardowns(lifetime);
  };
  if (!isThenable(value)) return schedule(value);
  // A factory that hangs has built nothing to tear down, so giving up on it is no failure.
  const waitFor = (settled: Promise<void>): unknown => endsWithin(lifetime.timeLimit / 2, settled);
  if (isPromise(value)) {
    // A rejected value was never built, and whoever awaited it has the error.
    const settled = Promise.resolve(value).then(schedule, () => undefined);
    return void lifetime.teardowns.push({ depth, run: () => waitFor(settled), overdue });
  }
  // Any other thenable starts its work when it is awaited. If the test never does that, the thenable itself is what was built.
  let settled: Promise<void> | undefined;
  let settle: () => void;
  const stop = overhear(value, {
    started: () => void (settled = new Promise((resolve) => (settle = resolve))),
    resolved: (resolved) => (schedule(resolved), settle()),
    rejected: () => settle(),
  });
  lifetime.teardowns.push({ depth, run: () => (settled ? waitFor(settled) : (stop(), teardown?.(value))), overdue });
}
