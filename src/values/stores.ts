import { getOrCreate, sharedState } from "../base/modules/state";
import { print } from "../base/text/print";
import type { Scope } from "../jest/circus";
import { currentAttempt, throwIfTimedOut, type Attempt, type Lifetime } from "../jest/lifecycle";
import type { Recipe } from "./definitions";

export interface BuiltValue {
  value: unknown;
  /** For an eager or per-describe value: set until its promise resolves. It stays set if that rejects. */
  pending?: Promise<void> | undefined;
}

/** The lazy values of one attempt, or the per-describe values of one `describe`. */
export class ValueStore {
  readonly recipes = new Map<string, Recipe[]>();
  readonly built = new Map<Recipe, BuiltValue>();
  /** The factories on the stack. */
  readonly building: Recipe[] = [];
  /** What each factory has read. */
  readonly reads = new Map<Recipe, Set<Recipe>>();
  /** For each error that `outer()` threw because its value was unresolved: the promise to wait for. */
  readonly pendingOuters = new Map<unknown, Promise<void>>();
  /** For a store that belongs to no test: what is reading from it, worded as the start of an error message. */
  reader: string | undefined;

  /** @param scope Where names are looked up. */
  constructor(
    readonly scope: Scope,
    readonly lifetime?: Lifetime,
    readonly attempt?: Attempt,
  ) {}
}

const state = sharedState("values", () => ({
  ofAttempts: new WeakMap<Attempt, ValueStore>(),
  /** The stores of the `describe`s that Jest is in, outermost first. */
  ofDescribes: new Map<Scope | undefined, ValueStore>(),
  /** While it is set, all reads use it, whichever test is running. */
  overriding: undefined as ValueStore | undefined,
}));

export const describeStores = state.ofDescribes;

/** The store that serves the calling code, which is about to read `name`. */
export function currentStore(name: string): ValueStore | undefined {
  if (state.overriding) return state.overriding;
  const attempt = currentAttempt();
  if (attempt) return getOrCreate(state.ofAttempts, attempt, () => new ValueStore(attempt.test, attempt, attempt));
  throwIfTimedOut(`A read of the lazy value ${print(name)}`);
  return [...describeStores.values()].findLast(({ reader }) => reader !== undefined);
}

/** Runs `work`, which comes before `test` has values of its own and so can read per-describe ones only. */
export function withPerDescribeValuesOnly<Result>(test: Scope, reader: string, work: () => Result): Result {
  state.overriding = Object.assign(new ValueStore(test), { reader });
  try {
    return work();
  } finally {
    state.overriding = undefined;
  }
}
