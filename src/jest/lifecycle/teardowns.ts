import { isThenable } from "../../base/async/eventually";
import { endsWithin } from "../../base/async/time-limit";
import { runAsHook } from "./hooks";

export interface Teardown {
  /** The `depth` of its lifetime when the thing was built. */
  readonly depth: number;
  run(): unknown;
  /** The error for taking longer than `limit` milliseconds. */
  overdue(limit: number): Error;
}

/** A test's attempt or a `describe`: what is built in it is torn down at its end. */
export interface Lifetime {
  readonly teardowns: Teardown[];
  /** How deeply the running code is nested: each `aroundEach` adds one, and so do the hooks and body inside them. */
  readonly depth: number;
  readonly isOver: boolean;
  /** How many milliseconds each teardown may take. */
  readonly timeLimit: number;
  /** The kind of hook that it ends in; by default, `afterAll`. */
  readonly endingHook?: "afterEach";
  runningTeardown?: Teardown | undefined;
  fail(error: unknown): void;
}

/** Runs the teardowns of `depth` and deeper, last in, first out. If one fails or hangs, the others still run. */
export async function runTeardowns(lifetime: Lifetime, depth = 0): Promise<void> {
  const { teardowns } = lifetime;
  for (let index; (index = teardowns.findLastIndex((each) => each.depth >= depth)) >= 0;) {
    const [next] = teardowns.splice(index, 1) as [Teardown];
    lifetime.runningTeardown = next;
    try {
      const result = runAsHook(lifetime.endingHook ?? "afterAll", () => next.run());
      const isOverdue = isThenable(result) && !(await endsWithin(lifetime.timeLimit, result));
      if (isOverdue && lifetime.runningTeardown === next) lifetime.fail(next.overdue(lifetime.timeLimit));
    } catch (error) {
      lifetime.fail(error);
    }
    lifetime.runningTeardown = undefined;
  }
}
