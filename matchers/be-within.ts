import { misuse, print, toMatcher, unregisteredMatcher, wrongArgument, type Matcher } from "../src/engine";
import { compareDifference, difference, quantityKind, type Quantity } from "./support/quantity";

/** A tolerance that still needs its centre. */
export interface Tolerance {
  /** The tolerance is an amount; for dates, in milliseconds. */
  of(expected: number | bigint | Date): Matcher<false>;
  /** The tolerance is a percentage of `expected`. */
  percentOf(expected: number): Matcher<false>;
}

/**
 * Passes for a value at most `delta` away from the expected one, both ends included.
 *
 * @example
 * expect(27.5).to(beWithin(0.5).of(28));
 * expect(95).to(beWithin(10).percentOf(100));
 */
export function beWithin(delta: number | bigint): Tolerance {
  if (!["number", "bigint"].includes(typeof delta) || !(delta >= 0)) {
    throw wrongArgument("beWithin", "a number that is zero or more", delta);
  }
  const call = `beWithin(${print(delta)})`;
  const words = `be within ${print(delta)}`;
  const unfinished = (): never => {
    throw misuse(`${call} does not say of what. Finish it with .of(expected) or .percentOf(expected).`);
  };
  return toMatcher<Tolerance>(
    { describe: () => words, prepare: unfinished, judge: unfinished },
    {
      of(expected) {
        if (!quantityKind(expected)) throw wrongArgument(`${call}.of`, "a number, a bigint or a date", expected);
        return near(expected, delta, `${words} of`);
      },
      percentOf(expected) {
        if (!Number.isFinite(expected)) throw wrongArgument(`${call}.percentOf`, "a finite number", expected);
        return near(expected, Math.abs(expected) * (Number(delta) / 100) || 0, `${words}% of`);
      },
    },
  );
}

function near(expected: Quantity, reach: number | bigint, words: string): Matcher<false> {
  const kind = quantityKind(expected);
  const description = (): string => `${words} ${print(expected)}`;
  const inOrder = (received: Quantity): [Quantity, Quantity] =>
    received < expected ? [received, expected] : [expected, received];
  return unregisteredMatcher("beWithin", [], () => ({
    validate: (received) => quantityKind(received) !== kind && `received value must be a ${kind}`,
    match: (received: Quantity) => compareDifference(...inOrder(received), reach) <= 0,
    description,
    failureMessage: (received) =>
      `Expected ${print(received)} to ${description()}, but it is ${print(difference(...inOrder(received)))} away`,
  })) as Matcher<false>;
}
