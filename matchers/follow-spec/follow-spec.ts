import { defineMatcher, type CallsReceived, type Matcher, type MatcherMaker } from "../../src/engine";
import { andThen, count, inTurn, requireOptions, wrongArgument, type Eventually } from "../support/kit";
import { shortCut } from "../support/short-cut";
import { Report } from "./report";
import { selectRows } from "./rows";
import { runRow, type Trial } from "./run";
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
  const selection = selectRows(spec);
  const report = new Report();
  return {
    validate: (received) => typeof received !== "function" && "received value must be a function",
    match(subject: Trial["subject"], { equals, judge, diff }): Eventually<boolean> {
      const trial = { subject, repeat, report, equals, judge, diff, isSurelyEqual: shortCut() };
      return andThen(
        inTurn(selection.rows, (row) => runRow(row, trial)),
        () => report.isClean,
      );
    },
    cannotBeNegated: () =>
      "one wrong row would pass it, whatever the others do. " +
      "Say what must not happen in a row, as in output: not(matcher), or mark the row $failing.",
    description: () => `follow a spec of ${count(selection.rows.length + selection.skipped, "row")}`,
    failureMessage: () => report.message(selection),
  };
}) as unknown as MatcherMaker<"toFollowSpec", [spec: Spec, options?: SpecOptions], Matcher<false> & CallsReceived>;

function repeatOf(options: SpecOptions): number {
  requireOptions("toFollowSpec", options, ["repeat"]);
  const { repeat = 1 } = options;
  if (Number.isSafeInteger(repeat) && repeat >= 1) return repeat;
  throw wrongArgument("toFollowSpec", "a whole number that is 1 or more as its repeat", repeat);
}
