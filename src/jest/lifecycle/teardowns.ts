import { isThenable } from "../../base/async/eventually";
import { endsWithin } from "../../base/async/time-limit";

export interface Teardown {
  /** The `depth` of its lifetime when the thing was built. */
  readonly depth: number;
  run(): unknown;
  /** The error for taking longer than `limit` milliseconds. */
  overdue(limit: number): Error;
}

/** A test's attempt or a `describe`: what is built in it is cleaned up at its end. */
export interface Lifetime {
  readonly teardowns: Teardown[];
  /** How many `aroundEach` functions are under way, and one more inside them all. */
  readonly depth: number;
  readonly isOver: boolean;
  /** How many milliseconds each clean-up may take. */
  readonly timeLimit: number;
  cleaning?: Teardown | undefined;
  fail(error: unknown): void;
}

/** Runs the clean-ups of `depth` and deeper, last in, first out. One that fails or hangs holds no other back. */
export async function runTeardowns(lifetime: Lifetime, depth = 0): Promise<void> {
  const { teardowns } = lifetime;
  for (let index; (index = teardowns.findLastIndex((each) => each.depth >= depth)) >= 0;) {
    const [next] = teardowns.splice(index, 1) as [Teardown];
    lifetime.cleaning = next;
    try {
      const result = next.run();
      const isOverdue = isThenable(result) && !(await endsWithin(lifetime.timeLimit, result));
      if (isOverdue && lifetime.cleaning === next) lifetime.fail(next.overdue(lifetime.timeLimit));
    } catch (error) {
      lifetime.fail(error);
    }
    lifetime.cleaning = undefined;
  }
}
