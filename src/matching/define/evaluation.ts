import { settle, type Eventually } from "../../base/async/eventually";
import { messageOf } from "../../base/errors/amend";
import { requireNonGenerator } from "../../base/errors/misuse";
import { Comparison } from "../compose/comparison";
import { isAssertionFailure, refusalFor } from "../compose/errors";
import { inside, PASS, refusal } from "../compose/rule";
import type { AssertionContext, RuleVerdict } from "../types/core";
import type { Verdict } from "../types/hooks";
import { Checks, type Note } from "./checks";
import { notBoolean, textFrom, wrongResult, type Hooks } from "./hooks";
import type { MatcherCall } from "./matcher-call";
import { defaultMessage, failureMessage, refusalMessage, subjectOf } from "./messages";

const isRefusal = (note: Note): boolean => note.refused === true;

/** One run of a DSL matcher's hooks on one value: `validate`, and then `match` or `assert`. */
export class Evaluation {
  readonly hooks: Hooks;
  readonly checks: Checks;
  /** Whether `match` answered without a promise. */
  isSynchronous = false;
  /** Lets the matchers that `match` nests in an equality find this assertion, and keeps their verdicts. */
  readonly comparison: Comparison;

  constructor(
    readonly matcher: MatcherCall,
    readonly received: unknown,
    readonly negated: boolean,
    readonly assertion: AssertionContext,
  ) {
    this.hooks = matcher.freshHooks();
    // `matchWhenNegated` says what must hold, so what it checks is not negated.
    const forParts = inside(assertion, negated && !this.hooks.matchWhenNegated);
    this.comparison = new Comparison({ received, expected: matcher.allArgs() }, forParts);
    this.checks = new Checks(this, this.comparison);
  }

  /** @param value The received value or, for a function that a compound judges, its shared call. */
  run(value: unknown): Eventually<Verdict> {
    const { hooks, checks, comparison } = this;
    const problem = hooks.validate?.(value);
    if (problem) {
      const text = textFrom(this.matcher.name, "validate", problem);
      return refusal(() => refusalMessage(this, text));
    }
    const hook = this.negated && hooks.matchWhenNegated ? "matchWhenNegated" : "match";
    if (!hooks[hook]) return this.assert(value);
    const match = (): unknown => hooks[hook]?.(value, checks.context);
    const verdict = settle(
      // The host leaves the assertions inside `match` uncounted, and the comparison collects nested matchers' reasons.
      () => this.assertion.host.runMatch(() => comparison.run(match)),
      (matched) => this.conclude(hook, matched),
      (error) => {
        checks.isOver = true;
        throw error;
      },
    );
    // `conclude` has run by now, unless `match` returned a promise.
    this.isSynchronous = checks.isOver;
    return verdict;
  }

  private conclude(hook: "match" | "matchWhenNegated", matched: unknown): Verdict {
    const { checks } = this;
    checks.isOver = true;
    if (typeof matched !== "boolean") throw notBoolean(this.matcher.name, hook, matched);
    const { problem } = checks;
    if (problem) return refusal(() => refusalMessage(this, problem()));
    if (checks.notes.some(isRefusal)) return refusal(() => defaultMessage(this, checks.notes.filter(isRefusal)));
    const wanted = hook === "matchWhenNegated" || !this.negated;
    const isPassing = matched === wanted;
    checks.requireNoIgnoredCheck(hook, matched, isPassing);
    return isPassing ? PASS : this.failure();
  }

  private failure(said?: string): RuleVerdict {
    const describeReceived = this.hooks.describeReceived && ((): string => subjectOf(this, this.checks.notes));
    return { pass: false, reason: () => failureMessage(this, said), describeReceived };
  }

  private assert(value: unknown): Eventually<Verdict> {
    const { hooks, comparison, negated } = this;
    const { name } = this.matcher;
    requireNonGenerator(`The \`assert\` hook of ${name}`, hooks.assert);
    return settle(
      () => this.assertion.host.runAssert(() => comparison.run(() => hooks.assert?.(value)), comparison.assertion),
      (result) => {
        if (typeof result !== "boolean") return negated ? this.failure() : PASS;
        throw wrongResult(name, "assert", result, "Nothing reads that: use `match` for a predicate.");
      },
      (error) => {
        if (!isAssertionFailure(error)) return refusalFor(error);
        return negated ? PASS : this.failure(messageOf(error));
      },
    );
  }
}
