import { clip } from "../base/text/print";
import { findNested, pairsOf, type Equality, type RawResult } from "../jest/expect";
import type { Comparison } from "./comparison";
import { findDifferences } from "./differences";
import { listReasons, MOST_DIFFERENCES, stepTo } from "./reasons";
import { ruleBehind } from "./rule";

/**
 * The result of a failed equality of Jest's, with the reasons of our matchers after its message.
 *
 * @param isCut Whether Jest's part is cut to a screen.
 */
export function withNestedReasons(
  result: RawResult,
  equality: Equality,
  comparison: Comparison,
  isCut: boolean,
): RawResult {
  const expected = [equality.expected, ...(comparison.read?.values() ?? [])];
  const holdsOurs = findNested(expected, (value) => ruleBehind(value) !== undefined).size > 0;
  if (!holdsOurs) return result;
  const message = (): string => {
    const reasons = result.pass ? [] : reasonsOf(equality, comparison);
    const listed = listReasons(reasons);
    comparison.seesCopies = true;
    const said = comparison.explaining(() => (typeof result.message === "function" ? result.message() : ""));
    return [isCut ? clip(said) : said, listed].filter(Boolean).join("\n\n");
  };
  return { ...result, message: Object.assign(message, { isCut }) };
}

function reasonsOf(equality: Equality, comparison: Comparison): { reason(): string }[] {
  const reasons: { reason(): string }[] = [];
  for (const { label, path, received, expected } of pairsOf(equality)) {
    if (reasons.length >= MOST_DIFFERENCES) break;
    const start = path.reduce<string>(stepTo, "");
    for (const found of findDifferences(received, expected, start, { comparison, onlyOurMatchers: true })) {
      const lead = label === undefined ? "" : `${label}${found.path === "" ? ":" : ","} `;
      reasons.push({ reason: () => lead + found.reason() });
    }
  }
  return reasons;
}
