import { andThen, inTurn, type Eventually } from "../../base/async/eventually";
import { bullet } from "../../base/text/print";
import { clipReasons, expectation, nameOf } from "../explain/reasons";
import type { AssertionContext, Rule, RuleVerdict } from "../types/core";
import type { Verdict } from "../types/hooks";
import { withRewind } from "./iterators";
import { checkNegationOfRules } from "./negating";
import { bracketed, PASS } from "./rule";
import { withSharedCall } from "./shared-call";

type Operator = "and" | "or";

const partsOf = new WeakMap<Rule, readonly Rule[]>();

/** Negation goes to the parts, by De Morgan's laws, so each part's own negated form decides. */
export function compound(operator: Operator, left: Rule, right: Rule): Rule {
  const parts = [left, right].flatMap((part) => (part.operator === operator ? (partsOf.get(part) ?? part) : part));
  const needsEveryPart = (negated: boolean): boolean => (operator === "and") !== negated;
  const forParts = (negated: boolean, assertion: AssertionContext): AssertionContext =>
    needsEveryPart(negated) ? assertion : { ...assertion, mayApprove: false };
  const judgeParts = (received: unknown, negated: boolean, assertion: AssertionContext): Eventually<RuleVerdict> => {
    let decisive: Verdict | undefined;
    const verdicts = withRewind(received, (rewind) =>
      inTurn(parts, (part) => {
        if (decisive) return PASS;
        rewind();
        return andThen(part.judge(received, negated, assertion), (verdict) => {
          if (verdict.refused ? operator === "and" : verdict.pass !== needsEveryPart(negated)) decisive = verdict;
          return verdict;
        });
      }),
    );
    return andThen(verdicts, (all) => {
      if (decisive?.pass ?? all.every(({ pass }) => pass)) return PASS;
      // In a negated `or`, a part that matches settles it, and a refusal beside it is ignored.
      const failed = decisive ? [decisive] : all.filter(({ pass }) => !pass);
      return combine(failed, received, (subject) =>
        expectation(subject, negated, negated ? bracketed(rule) : rule.describe()),
      );
    });
  };
  const rule: Rule = {
    operator,
    describe: () => parts.map((part) => bracketed(part, operator)).join(` ${operator} `),
    checkNegation: (negated) => checkNegationOfRules(parts, negated),
    prepare(received, negated, assertion) {
      for (const part of parts) part.prepare?.(received, negated, forParts(negated, assertion));
    },
    judge(received, negated, outer) {
      if (negated) checkNegationOfRules(parts, true);
      return withSharedCall(rule, received, negated, outer, (assertion) =>
        judgeParts(received, negated, forParts(negated, assertion)),
      );
    },
  };
  partsOf.set(rule, parts);
  return rule;
}

function combine(failed: RuleVerdict[], received: unknown, heading: (subject: string) => string): RuleVerdict {
  const describeReceived = failed.find((each) => each.describeReceived)?.describeReceived;
  const reason = (): string => {
    const parts = failed.map((verdict) => bullet("• ", verdict.reason()));
    return clipReasons([heading(describeReceived?.() ?? nameOf(received)), ...parts].join("\n\n"));
  };
  return { pass: false, refused: failed.some(({ refused }) => refused), reason, describeReceived };
}

export function negation(rule: Rule): Rule {
  return {
    describe: () => `not ${bracketed(rule)}`,
    checkNegation: (negated) => rule.checkNegation?.(!negated),
    prepare: (received, negated, assertion) => rule.prepare?.(received, !negated, assertion),
    judge: (received, negated, assertion) => rule.judge(received, !negated, assertion),
  };
}
