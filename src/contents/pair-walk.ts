// The one walk over a received and an expected value, side by side. It keeps the path, ends cycles and
// visits shared parts once. A subclass says what to make of each pair, and which of its parts to visit.
import { isList, isObject } from "../base/objects/type-checks";
import { NativeMap } from "./built-ins";
import { ownKeysOf, type Fields } from "./parts";
import { printStep, type Step } from "./paths";

/** Two values at the same place in the received and the expected value. */
export class Pair<Side = unknown> {
  readonly depth: number;

  constructor(
    readonly received: Side,
    readonly expected: Side,
    private readonly parent?: Pair,
    private readonly step?: Step,
  ) {
    this.depth = parent ? parent.depth + (step === undefined ? 0 : 1) : 0;
  }

  /** As in `.users[0].name`, and empty for the whole. It is worked out only when somebody reads it. */
  get path(): string {
    let path = "";
    for (let { step, parent } = this as Pair; parent; { step, parent } = parent) {
      if (step !== undefined) path = printStep(step) + path;
    }
    return path;
  }

  /** Two values one step further in. With no step, they take the place of these two. */
  part<Part>(received: Part, expected: Part, step?: Step): Pair<Part> {
    return new Pair(received, expected, this, step);
  }

  /** The fields of two objects, or the items of two arrays. By default, all that either has. */
  *fields(this: Pair<Fields>, keys: Iterable<PropertyKey> = keysOfBoth(this)): Generator<Pair> {
    const { received, expected } = this;
    for (const key of keys) {
      const isIndex = isList(received) && typeof key === "string" && /^\d+$/.test(key);
      yield this.part(received[key], expected[key], isIndex ? Number(key) : key);
    }
  }

  /** The values of two maps, for the keys that both have. */
  *entries(): Generator<Pair> {
    const [received, expected] = [this.received, this.expected] as [Map<unknown, unknown>, Map<unknown, unknown>];
    for (const [key, value] of expected) if (received.has(key)) yield this.part(received.get(key), value, { key });
  }
}

function keysOfBoth({ received, expected }: Pair<Fields>): Set<PropertyKey> {
  return new Set([...ownKeysOf(expected), ...ownKeysOf(received)]);
}

export abstract class PairWalk<Result = void, Side extends object = Fields> {
  private readonly results = new NativeMap<object, Map<object, Result | undefined>>();

  /** @param outer A walk whose pairs count as visited in this one. */
  constructor(protected readonly outer?: PairWalk<Result, Side>) {}

  /** Two objects that meet again give the result of their first visit, or nothing while that is under way. */
  visit(pair: Pair): Result | undefined {
    if (this.isDone()) return undefined;
    if (!isObject(pair.received) || !isObject(pair.expected) || !this.opens(pair as Pair<Fields>)) {
      return this.visitWhole(pair);
    }
    const objects = pair as Pair<Side>;
    const known = this.resultsWith(objects);
    if (known) return known.get(objects.received);
    this.remember(objects.received, objects.expected, undefined);
    return this.remember(objects.received, objects.expected, this.visitParts(objects));
  }

  /** Stops early once the walk is done. */
  visitEach(pairs: Iterable<Pair>): void {
    for (const pair of pairs) {
      this.visit(pair);
      if (this.isDone()) return;
    }
  }

  /** Whether to look inside two objects. */
  protected abstract opens(pair: Pair<Fields>): boolean;

  /** Handles two objects that are opened, by calling `visit` on the parts that matter. */
  protected abstract visitParts(pair: Pair<Side>): Result;

  /** Handles any other pair. */
  protected abstract visitWhole(pair: Pair): Result;

  /** Whether the walk has found enough. */
  protected isDone(): boolean {
    return false;
  }

  /** Counts the pairs of an inner walk as visited. */
  protected adopt(inner: PairWalk<Result, Side>): void {
    for (const [expected, results] of inner.results) {
      for (const [received, result] of results) this.remember(received, expected, result);
    }
  }

  private resultsWith(pair: Pair<object>): Map<object, Result | undefined> | undefined {
    const results = this.results.get(pair.expected);
    return results?.has(pair.received) ? results : this.outer?.resultsWith(pair);
  }

  private remember(received: object, expected: object, result: Result | undefined): Result | undefined {
    this.results.set(
      expected,
      (this.results.get(expected) ?? new NativeMap<object, Result | undefined>()).set(received, result),
    );
    return result;
  }
}
