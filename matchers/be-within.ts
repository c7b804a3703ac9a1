import { defineMatcher, type Matcher } from "../src/engine";
import { misuse, print, wrongArgument } from "./support/kit";
import { distance, isWithin, quantityKind, type Quantity } from "./support/quantity";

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
  const tolerance: Tolerance = {
    of(expected) {
      if (!quantityKind(expected)) throw wrongArgument(`${call}.of`, "a number, a bigint or a date", expected);
      return beNear(expected, delta, `${words} of`);
    },
    percentOf(expected) {
      if (!Number.isFinite(expected)) throw wrongArgument(`${call}.percentOf`, "a finite number", expected);
      return beNear(expected, Math.abs(expected) * (Number(delta) / 100) || 0, `${words}% of`);
    },
  };
  // Whatever takes a matcher asks for `asymmetricMatch` first.
  const asMatcher = { get: unfinished };
  return Object.defineProperties(tolerance, { asymmetricMatch: asMatcher, and: asMatcher, or: asMatcher });
}

const beNear = defineMatcher.value("beWithin", (expected: Quantity, reach: number | bigint, words: string) => {
  const kind = quantityKind(expected);
  return {
    validate: (received) => quantityKind(received) !== kind && `received value must be a ${kind}`,
    match: (received: Quantity, { mismatch }) =>
      isWithin(received, expected, reach) || mismatch(() => `it is ${print(distance(received, expected))} away`),
    description: () => `${words} ${print(expected)}`,
  };
});
