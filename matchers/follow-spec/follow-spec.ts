import { defineMatcher, type CallsReceived, type Matcher, type MatcherMaker } from "../../src/engine";
import { andThen, count, inTurn, requireOptions, wrongArgument, type Eventually } from "../support/kit";
import { quickEquality } from "../support/quick-equality";
import { Report } from "./report";
import { selectRows } from "./rows";
import { runRow, type SpecRun } from "./run";
import type { Spec, SpecOptions } from "./types";

/**
 * Calls a function once for each row of a spec, and reports every row that it gets wrong. It is one test, and
 * so far faster than a test for each row.
 *
 * @remarks
 * - The spec is a list of rows, or a table, also one from a file. {@link SpecClaims} lists the keys of a row.
 * - A row must meet all its claims.
 * - Rows take the marks of a table, such as `$name`, `$only`, `$skip` and `$failing`. Cells may be lazy values.
 * - A matcher inside an `output` gives its reason and its path. One that holds is no difference in the diff.
 * - If the function returns a promise, await the assertion. The rows run one after the other.
 * - The first 20 wrong rows are shown, and the rest are counted.
 * - A received value that is no function fails.
 *
 * @throws If there are no rows, or all are skipped.
 * @throws If a row has an unknown key, no `input`, no claim, an empty `throws`, or `throws` beside a claim about
 * the result.
 * @throws If a row from a file has a claim that `fields` leaves out.
 * @throws If `repeat` is not a whole number of 1 or more.
 * @throws If it is negated in any way, since one wrong row would then pass.
 * @example
 * ```ts
 * function divide(a: number, b: number): number {
 *   if (b === 0) throw new RangeError("division by zero");
 *   return a / b;
 * }
 *
 * expect(divide).toFollowSpec([
 *   { input: [8, 2], output: 4 },
 *   { input: [1, 3], output: 0.333, maxDelta: 0.001 },
 *   { input: [1, 0], throws: RangeError },
 * ]);
 * ```
 */
export const toFollowSpec = defineMatcher.default("toFollowSpec", (spec: Spec, options: SpecOptions = {}) => {
  const repeat = repeatOf(options);
  const { rows, skipped } = selectRows(spec);
  const report = new Report();
  return {
    validate: (received) => typeof received !== "function" && "received value must be a function",
    match(subject: SpecRun["subject"], { equals, judge, diff }): Eventually<boolean> {
      const run = { subject, repeat, report, equals, judge, diff, isSurelyEqual: quickEquality() };
      return andThen(
        inTurn(rows, (row) => runRow(row, run)),
        () => report.wrong === 0,
      );
    },
    cannotBeNegated: () =>
      "one wrong row would pass it, whatever the others do. " +
      "Say what must not happen in a row, as in output: not(matcher), or mark the row $failing.",
    description: () => `follow a spec of ${count(rows.length + skipped, "row")}`,
    failureMessage: () => report.message(rows, skipped),
  };
}) as unknown as MatcherMaker<"toFollowSpec", [spec: Spec, options?: SpecOptions], Matcher<false> & CallsReceived>;

function repeatOf(options: SpecOptions): number {
  requireOptions("toFollowSpec", options, ["repeat"]);
  const { repeat = 1 } = options;
  if (Number.isSafeInteger(repeat) && repeat >= 1) return repeat;
  throw wrongArgument("toFollowSpec", "a whole number that is 1 or more as its repeat", repeat);
}
