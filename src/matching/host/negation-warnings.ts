// Two slips that fail at once in a plain assertion, but make a negated one pass for every value.
import { isPrimitive } from "../../base/objects/type-checks";
import { warn } from "../../failures/warnings";
import { findNested } from "../compose/asymmetric";
import { ruleBehind } from "../compose/rule";
import { ruleMakerOf } from "./makers";

/** Expected data that someone wrote by hand is small. A passing test does not pay for a search of more. */
const MOST_OBJECTS_SEARCHED = 30;

/** For a negated `toBe` or `toContain`. A test of matchers may well compare two of them, and is left alone. */
export function warnOfMatcherByIdentity(name: string, received: unknown, expected: unknown): void {
  if (isPrimitive(expected) || !holds(expected, ruleBehind, 0) || holds(received, ruleBehind)) return;
  warn({
    problem: `.not.${name} compares by identity, so it never runs the matcher "${ruleBehind(expected)?.describe()}" and passes for any value.`,
    cure: `Write ${name === "toBe" ? ".not.to(matcher)" : ".not.toContainEqual(matcher)"}.`,
  });
}

/** For a negated equality that has passed. */
export function warnOfUncalledMaker(received: unknown, expected: unknown): void {
  if (!holds(expected, ruleMakerOf, MOST_OBJECTS_SEARCHED) || holds(received, ruleMakerOf)) return;
  warn({
    problem:
      "This negated equality holds the maker of a matcher. That is a function, so the values differ whatever they are.",
    cure: "Call the maker: write beOdd() in place of beOdd.",
  });
}

function holds(value: unknown, isWanted: (part: unknown) => unknown, most?: number): boolean {
  try {
    return findNested(value, isWanted, most).size > 0;
  } catch {
    // A revoked proxy throws at any look, and a warning must not fail the test.
    return false;
  }
}
