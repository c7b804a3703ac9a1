import { defineMatcher, type Matcher } from "../src/engine";
import { misuse, print, wrongArgument } from "./support/kit";
import { distance, isWithin, quantityKind, type Quantity } from "./support/quantity";

/** What {@link beWithin} returns: a distance that still needs the value to measure from. */
export interface Tolerance {
  /** Takes the distance as an amount. For dates it is in milliseconds. */
  of(expected: number | bigint | Date): Matcher<false>;
  /** Takes the distance as a percentage of `expected`, which must be finite. */
  percentOf(expected: number): Matcher<false>;
}

/**
 * Passes for a number, a bigint or a date that is at most `delta` away from the expected one. Finish it with
 * `.of` or `.percentOf`.
 *
 * @remarks
 * Both ends are included. Binary rounding is allowed for, so 1.1 is within 0.1 of 1. A value of another type
 * than the expected one, or `NaN`, fails with or without `.not`.
 *
 * @throws If `delta` is negative or no number, or if it is used as a matcher without `.of` or `.percentOf`.
 * @example
 * ```ts
 * import { beWithin } from "jest-behaves/matchers";
 *
 * expect(1.1).to(beWithin(0.1).of(1));
 * expect(95).to(beWithin(5).percentOf(100));
 * expect(new Date(900)).to(beWithin(1000).of(new Date(0)));
 * ```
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
