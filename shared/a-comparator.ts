import { sharedExamples, step, type SharedGroup } from "../src";
import { jestGlobals } from "./support/jest";
import { withRejectionHandled } from "./support/promises";
import { watchSamples } from "./support/samples";
import { ArgumentChecks } from "./support/arguments";

type Arguments = [compare: (a: never, b: never) => number, ascendingSamples: readonly unknown[]];

/** Two samples, by index. */
type Pair = [a: number, b: number];

const MOST_PAIRS_SHOWN = 3;

const checks = new ArgumentChecks("aComparator", "compare, [smallest, larger, largest]");

/**
 * The laws of a function for `Array.prototype.sort`. Pass the function, and at least two samples in ascending
 * order with no ties.
 *
 * @remarks
 * Every pair is compared both ways, which also shows that the order is transitive on the samples. Each law is one test:
 *
 * - It returns a number, never `NaN`.
 * - It returns zero for a sample and itself.
 * - It is negative for a sample and any later one.
 * - It is positive for a sample and any earlier one.
 * - It gives the same answer whatever it compared before.
 * - It leaves the samples as they were.
 *
 * No law will be added to this group, since it could fail code that passes today. A group of your own with
 * the same name takes the name, and this handle still means ours.
 *
 * @throws If the first argument is no function, there are fewer than two samples, or a third argument is not `customize(...)`.
 * @example
 * ```ts
 * import { aComparator } from "jest-behaves/shared";
 *
 * itBehavesLike(aComparator, (a: number, b: number) => a - b, [-1, 0, 2, 10]);
 * ```
 */
export const aComparator: SharedGroup<"a comparator", Arguments> = sharedExamples("a comparator", laws);

function laws(...[compare, samples, ...extra]: Arguments): void {
  checks.requireFunction("a function that compares two values", compare);
  checks.requireList("a list of at least 2 samples in ascending order", samples, 2);
  checks.requireNoMore(extra);
  const { it, expect } = jestGlobals();
  const expectUntouched = watchSamples(samples);
  const allPairs = (): Pair[] => [...samples.keys()].flatMap((a) => Array.from(samples.keys(), (b): Pair => [a, b]));
  const resultFor = ([a, b]: Pair): number => withRejectionHandled(compare(samples[a] as never, samples[b] as never));

  function expectEvery(pairs: Pair[], isRight: (result: number, index: number) => boolean): void {
    const wrong = pairs.flatMap((pair, index) => {
      const returned = resultFor(pair);
      return isRight(returned, index) ? [] : { a: samples[pair[0]], b: samples[pair[1]], returned };
    });
    const expectNone = (): void => expect(wrong.slice(0, MOST_PAIRS_SHOWN)).toHaveLength(0);
    if (wrong.length <= MOST_PAIRS_SHOWN) expectNone();
    else step(`the first ${MOST_PAIRS_SHOWN} of ${wrong.length} wrong pairs`, expectNone);
  }

  it("returns a number, never NaN", () => {
    expectEvery(allPairs(), (result) => typeof result === "number" && !Number.isNaN(result));
  });

  it("returns zero for a sample and itself", () => {
    const same = allPairs().filter(([a, b]) => a === b);
    expectEvery(same, (result) => result === 0);
  });

  it("is negative for a sample and any later one", () => {
    const ascending = allPairs().filter(([a, b]) => a < b);
    expectEvery(ascending, (result) => result < 0);
  });

  it("is positive for a sample and any earlier one", () => {
    const descending = allPairs().filter(([a, b]) => a > b);
    expectEvery(descending, (result) => result > 0);
  });

  it("gives the same answer whatever it compared before", () => {
    const signOf = (result: number): number => Math.sign(Number(result)) || 0;
    const signs = allPairs().map(resultFor).map(signOf);
    const backwardsTwice = allPairs()
      .reverse()
      .flatMap((pair) => [pair, pair]);
    expectEvery(backwardsTwice, (result, index) => signOf(result) === signs.at(-1 - Math.floor(index / 2)));
  });

  it("leaves the samples as they were", () => {
    allPairs().forEach(resultFor);
    expectUntouched();
  });
}
