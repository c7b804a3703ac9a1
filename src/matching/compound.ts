import { andThen, inTurn } from "../platform/eventually";
import { bullet, clip } from "../text/print";
import { bracketed, expectation, PASS, type Rule, type Verdict } from "./rule";

type Operator = "and" | "or";

const partsOf = new WeakMap<Rule, readonly Rule[]>();

/** Negation goes to the parts, by De Morgan's laws, so each part's own negated form decides. */
export function compound(operator: Operator, left: Rule, right: Rule): Rule {
  const parts = [left, right].flatMap((part) => (part.operator === operator ? (partsOf.get(part) ?? part) : part));
  const rule: Rule = {
    operator,
    describe: () => parts.map((part) => bracketed(part, operator)).join(` ${operator} `),
    prepare: (received) => parts.reduce((value, part) => (part.prepare ? part.prepare(value) : value), received),
    judge(received, negated, context) {
      const needsEveryPart = (operator === "and") !== negated;
      let decisive: Verdict | undefined;
      const verdicts = inTurn(parts, (part) =>
        decisive
          ? PASS
          : andThen(part.judge(received, negated, context), (verdict) => {
              if (verdict.refused ? operator === "and" : verdict.pass !== needsEveryPart) decisive = verdict;
              return verdict;
            }),
      );
      return andThen(verdicts, (all) => {
        if (decisive?.pass ?? all.every(({ pass }) => pass)) return PASS;
        // In a negated `or`, a part that matches settles it, and a refusal beside it is ignored.
        const failed = decisive ? [decisive] : all.filter(({ pass }) => !pass);
        return combine(failed, () => expectation(received, negated, negated ? bracketed(rule) : rule.describe()));
      });
    },
  };
  partsOf.set(rule, parts);
  return rule;
}

function combine(failed: Verdict[], heading: () => string): Verdict {
  return {
    pass: false,
    refused: failed.some(({ refused }) => refused),
    reason: () => clip([heading(), ...failed.map((verdict) => bullet("• ", verdict.reason()))].join("\n\n")),
  };
}

export function negation(rule: Rule): Rule {
  return {
    describe: () => `not ${bracketed(rule)}`,
    prepare: (received) => (rule.prepare ? rule.prepare(received) : received),
    judge: (received, negated, context) => rule.judge(received, !negated, context),
  };
}
