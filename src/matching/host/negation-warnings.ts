// Two slips that fail at once in a plain assertion, but make a negated one pass for every value.
import { warn } from "../../failures/warnings";
import { findNested } from "../compose/asymmetric";
import { ruleBehind } from "../compose/rule";
import { ruleMakerOf } from "./makers";

/** For a negated `toBe` or `toContain`. A test of matchers may well compare two of them, and is left alone. */
export function warnOfMatcherByIdentity(name: string, received: unknown, expected: unknown): void {
  const rule = ruleBehind(expected);
  if (!rule || findNested(received, ruleBehind).size > 0) return;
  warn({
    problem: `.not.${name} compares by identity, so it never runs the matcher "${rule.describe()}" and passes for any value.`,
    cure: `Write ${name === "toBe" ? ".not.to(matcher)" : ".not.toContainEqual(matcher)"}.`,
  });
}

/** For a negated equality that has passed. */
export function warnOfUncalledMaker(received: unknown, expected: unknown): void {
  if (findNested(expected, ruleMakerOf).size === 0 || findNested(received, ruleMakerOf).size > 0) return;
  warn({
    problem:
      "This negated equality holds the maker of a matcher. That is a function, so the values differ whatever they are.",
    cure: "Call the maker: write beOdd() in place of beOdd.",
  });
}
