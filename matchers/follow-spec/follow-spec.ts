import { defineMatcher, type CallsReceived, type Matcher, type MatcherMaker } from "../../src/engine";
import { andThen, count, inTurn, requireOptions, wrongArgument, type Eventually } from "../support/kit";
import { quickEquality } from "../support/quick-equality";
import { Report } from "./report";
import { selectRows } from "./rows";
import { runRow, type SpecRun } from "./run";
import type { Spec, SpecOptions, SpecRow } from "./types";

export type { SpecOptions, SpecRow };

declare module "../../src/matching/expect-types" {
  interface DefaultMatchers {
    toFollowSpec: typeof followSpec;
  }
}

/**
 * Calls a function once for each row of a list or a table, and reports every row that it gets
 * wrong. If the function returns a promise, so does the assertion: await it.
 *
 * @example
 * expect(Math.sqrt).toFollowSpec([
 *   { input: [9], output: 3 },
 *   { input: [2], output: 1.414, maxDelta: 0.001 },
 * ]);
 */
export const followSpec = defineMatcher.default("toFollowSpec", (spec: Spec, options: SpecOptions = {}) => {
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
