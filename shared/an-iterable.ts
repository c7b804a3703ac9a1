import { sharedExamples, type SharedGroup } from "../src";
import { jestGlobals } from "./support/jest";
import { describeKind, ArgumentChecks } from "./support/arguments";
import { withRejectionHandled } from "./support/promises";

type Arguments = [make: () => Iterable<unknown> | PromiseLike<Iterable<unknown>>, items: readonly unknown[]];

const checks = new ArgumentChecks("anIterable", "() => new Set([1, 2]), [1, 2]");

/**
 * The laws of what `for...of` and spreading take. Pass a function that makes a new iterable or a promise of one,
 * and the items that it yields.
 *
 * @remarks
 * An iterable that is its own iterator, as a generator is, makes one pass. Any other starts again for each loop.
 * Each law is one test:
 *
 * - It yields its items in order, and no more.
 * - It stays done once it has ended.
 * - It starts again for a second loop, unless it is its own iterator.
 * - It keeps its place while another loop starts.
 * - It can be left early.
 * - It goes on from its place when its iterator is looped over.
 *
 * No law will be added to this group, since it could fail code that passes today. A group of your own with
 * the same name takes the name, and this handle still means ours.
 *
 * @throws If the first argument is no function, the items are no array, or a third argument is not `customize(...)`.
 * @example
 * ```ts
 * import { anIterable } from "jest-behaves/shared";
 *
 * itBehavesLike(anIterable, () => new Set(["a", "b", "a"]), ["a", "b"]);
 * ```
 */
export const anIterable: SharedGroup<"an iterable", Arguments> = sharedExamples("an iterable", laws);

function laws(...[make, items, ...extra]: Arguments): void {
  checks.requireFunction("a function that makes the iterable", make);
  checks.requireList("a list of the items that it yields", items, 0);
  checks.requireNoMore(extra);
  const { it, expect } = jestGlobals();
  // Taking one item too many shows a surplus, and still ends on an endless iterator.
  const restOf = (iterator: Iterator<unknown>): unknown[] => take(iterator, items.length + 1);

  /** Some versions of `toEqual` overlook an `undefined` at the end of a list. */
  function expectItems(yielded: unknown[], wanted: readonly unknown[]): void {
    expect(yielded).toEqual(wanted);
    expect(yielded).toHaveLength(wanted.length);
  }

  function law(title: string, check: (first: Iterator<unknown>, iterable: unknown) => void): void {
    it(title, async () => {
      const iterable = await make();
      check(iteratorOf(iterable), iterable);
    });
  }

  law("yields its items in order, and no more", (iterator) => {
    expectItems(restOf(iterator), items);
  });

  law("stays done once it has ended", (iterator) => {
    restOf(iterator);
    expect([...take(iterator, 1), ...take(iterator, 1)]).toHaveLength(0);
  });

  law("starts again for a second loop, unless it is its own iterator", (iterator, iterable) => {
    restOf(iterator);
    expectItems(restOf(iteratorOf(iterable)), iterator === iterable ? [] : items);
  });

  law("keeps its place while another loop starts", (outer, iterable) => {
    const seen = take(outer, 1);
    const inner = iteratorOf(iterable);
    if (outer !== iterable) expectItems(restOf(inner), items);
    expectItems([...seen, ...restOf(outer)], items);
  });

  law("can be left early", (iterator, iterable) => {
    take(iterator, 1);
    if (iterator.return) resultOf("return", iterator.return());
    const after = restOf(iteratorOf(iterable));
    // A generator closes, while an array's iterator goes on.
    const restOfOnePass = after.length === 0 ? [] : items.slice(1);
    expectItems(after, iterator === iterable ? restOfOnePass : items);
  });

  law("goes on from its place when its iterator is looped over", (iterator) => {
    const seen = take(iterator, 1);
    expectItems([...seen, ...restOf(Symbol.iterator in iterator ? iteratorOf(iterator) : iterator)], items);
  });
}

function iteratorOf(iterable: unknown): Iterator<unknown> {
  const method = (iterable as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator];
  if (typeof method !== "function") {
    throw new Error(
      `An iterable has a [Symbol.iterator] method, but make() gave ${describeKind(iterable)} without one.`,
    );
  }
  const iterator: unknown = withRejectionHandled(method.call(iterable));
  if (isObject(iterator) && typeof iterator.next === "function") return iterator as unknown as Iterator<unknown>;
  throw new Error(`An iterator has a next method, but [Symbol.iterator]() gave ${describeKind(iterator)} without one.`);
}

function take(iterator: Iterator<unknown>, most: number): unknown[] {
  const taken: unknown[] = [];
  while (taken.length < most) {
    const result = resultOf("next", iterator.next());
    if (result.done) break;
    taken.push(result.value);
  }
  return taken;
}

function resultOf(method: string, result: unknown): Record<string, unknown> {
  if (isObject(withRejectionHandled(result))) return result as Record<string, unknown>;
  throw new Error(`An iterator's ${method}() returns { done, value }, but this one gave ${describeKind(result)}.`);
}

function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}
