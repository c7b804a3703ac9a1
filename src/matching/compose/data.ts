import { andThen, type Eventually } from "../../base/async/eventually";
import { print } from "../../base/text/print";
import { findDifferences } from "../explain/differences";
import { expectation, listReasons, LONGEST_BEFORE_REASON, nameOf, withReasons } from "../explain/reasons";
import type { Rule } from "../types/core";
import type { Difference, EqualityTester, Verdict } from "../types/hooks";
import type { JestMatcher } from "../types/matcher";
import { Comparison } from "./comparison";
import { checkNegationOfData } from "./negating";
import { failure, inside, isMatcher, PASS, ruleBehind } from "./rule";

interface Request {
  /** The comparison of the matcher that asks. */
  readonly outer: Comparison;
  readonly mayBeAsync: boolean;
  readonly path: string;
  readonly testers?: readonly EqualityTester[] | undefined;
}

/** The verdict on data that may hold matchers, by `toEqual`'s rules. */
export function judgeData(received: unknown, expected: unknown, request: Request): Eventually<Verdict> {
  const { outer, mayBeAsync, path, testers } = request;
  const comparison = new Comparison({ received, expected }, outer.assertion, outer);
  const isEqual = mayBeAsync
    ? comparison.equalsEventually(received, expected, testers)
    : comparison.equals(received, expected, testers);
  return andThen(isEqual, (pass) =>
    pass ? PASS : verdictFrom(findDifferences(received, expected, path, { comparison, testers })),
  );
}

export function verdictFrom(differences: Difference[]): Verdict {
  const reason = (): string => (differences.length > 1 ? listReasons(differences) : (differences[0]?.reason() ?? ""));
  return { pass: false, refused: differences.some(({ refused }) => refused), reason, differences };
}

/** The rule of a matcher, ours or Jest's; nothing for any other value. */
export function ruleFor(value: unknown): Rule | undefined {
  return ruleBehind(value) ?? (isMatcher(value) ? asymmetricRule(value) : undefined);
}

function asymmetricRule(matcher: JestMatcher): Rule {
  const describe = (): string => `match ${print(matcher)}`;
  return {
    describe,
    checkNegation: (negated) => checkNegationOfData(matcher, negated),
    judge(received, negated, assertion) {
      const comparison = new Comparison({ received, expected: matcher }, inside(assertion, negated));
      if (comparison.equals(received, matcher) !== negated) return PASS;
      return failure(() => {
        const reasons = negated ? [] : findDifferences(received, matcher, "", { comparison, onlyOurMatchers: true });
        const subject = nameOf(received, reasons.length > 0 ? LONGEST_BEFORE_REASON.value : undefined);
        return withReasons(expectation(subject, negated, describe()), reasons);
      });
    },
  };
}
