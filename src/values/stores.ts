import { getOrCreate, sharedState } from "../base/modules/state";
import { print } from "../base/text/print";
import type { Scope } from "../jest/circus";
import { currentAttempt, throwIfTimedOut, type Attempt, type Lifetime } from "../jest/lifecycle";
import type { Recipe } from "./definitions";

export interface Built {
  value: unknown;
  /** Set while the promise of an awaited value is unresolved, and for good if it rejects. */
  pending?: Promise<void> | undefined;
}

/** The lazy values of one attempt, or the per-describe values of one `describe`. */
export class Store {
  readonly recipes = new Map<string, Recipe[]>();
  readonly built = new Map<Recipe, Built>();
  /** The factories on the stack. */
  readonly building: Recipe[] = [];
  /** What each factory has read. */
  readonly reads = new Map<Recipe, Set<Recipe>>();
  /** The errors thrown by an `outer()` that came too early, with what it should wait for. */
  readonly tooEarly = new Map<unknown, Promise<void>>();
  /** Who is reading, for a store that serves no test. It starts a sentence. */
  reader: string | undefined;

  /** @param scope Where names are looked up. */
  constructor(
    readonly scope: Scope,
    readonly lifetime?: Lifetime,
    readonly attempt?: Attempt,
  ) {}
}

const state = sharedState("values", () => ({
  ofAttempts: new WeakMap<Attempt, Store>(),
  /** Those of the `describe`s that Jest is in, outermost first. */
  ofDescribes: [] as Store[],
  /** Serves the code on the stack, whichever test is running. */
  forced: undefined as Store | undefined,
}));

export const describeStores = state.ofDescribes;

/** The store that serves the calling code, which is about to read `name`. */
export function currentStore(name: string): Store | undefined {
  if (state.forced) return state.forced;
  const attempt = currentAttempt();
  if (attempt) return getOrCreate(state.ofAttempts, attempt, () => new Store(attempt.test, attempt, attempt));
  throwIfTimedOut(`A read of the lazy value ${print(name)}`);
  return describeStores.findLast(({ reader }) => reader !== undefined);
}

/** Runs `work`, which comes before `test` has values of its own and so can read per-describe ones only. */
export function withPerDescribeValuesOnly<Result>(test: Scope, reader: string, work: () => Result): Result {
  state.forced = Object.assign(new Store(test), { reader });
  try {
    return work();
  } finally {
    state.forced = undefined;
  }
}
