import { andThen, settle, type Eventually } from "../base/async/eventually";
import { messageOf } from "../base/errors/amend";
import { requireNonGenerator } from "../base/errors/misuse";
import { clip } from "../base/text/print";
import { isAssertionFailure, isMatcherError, uncounted, uncountedSync, withOperands } from "../jest/expect";
import { wordFailure, wordRefusal } from "./dsl-messages";
import { Evaluation } from "./evaluation";
import { notBoolean, textFrom, wrongResult, type Hooks } from "./hooks";
import { cannotBeNegated, recorded, vetExpected } from "./negating";
import { withReasons } from "./reasons";
import { expectation, failure, PASS, refusal, type Rule } from "./rule";
import { assertIn, type AssertionContext } from "./setting";
import { judgesThrow } from "./shared-call";
import type { Verdict } from "./types";
import type { MatcherCall } from "./use";

/** A matcher written with the DSL, with its arguments and chain calls. */
export class DslRule implements Rule {
  constructor(private readonly use: MatcherCall) {}

  describe(): string {
    return this.use.describe();
  }

  vet(negated: boolean, hooks: Hooks = negated ? this.use.freshHooks() : {}): void {
    if (!negated) return;
    const { name } = this.use;
    if (hooks.cannotBeNegated) throw cannotBeNegated(name, textFrom(name, "cannotBeNegated", hooks.cannotBeNegated()));
    if (!hooks.matchWhenNegated) vetExpected(this.use.allArgs(), true);
  }

  prepare(received: unknown, negated: boolean, setting: AssertionContext): void {
    if (!setting.call) return;
    if (judgesThrow(this.use.name)) setting.call.isThrowJudged = true;
    setting.call.keepPrepared(this, negated, this.start(received, negated, setting));
  }

  judge(received: unknown, negated: boolean, setting: AssertionContext): Eventually<Verdict> {
    const { call } = setting;
    const evaluation =
      (call?.takePrepared(this, negated) as Evaluation | undefined) ?? this.start(received, negated, setting);
    const { hooks } = evaluation;
    this.vet(negated || (setting.isNegated && hooks.cannotBeNegated !== undefined), hooks);
    const verdict =
      call && judgesThrow(this.use.name)
        ? andThen(call.standIn(), (standIn) => this.evaluate(evaluation, standIn, negated))
        : this.evaluate(evaluation, received, negated);
    return hooks.cannotBeNegated ? recorded(this.use.name, verdict, setting) : verdict;
  }

  private start(received: unknown, negated: boolean, setting: AssertionContext): Evaluation {
    return new Evaluation(
      this.use.name,
      this.use.freshHooks(),
      { received, expected: this.use.allArgs() },
      negated,
      setting,
    );
  }

  private evaluate(evaluation: Evaluation, received: unknown, negated: boolean): Eventually<Verdict> {
    const { name } = this.use;
    const { hooks } = evaluation;
    const describe = (): string => this.use.wordedBy(hooks);
    const problem = hooks.validate?.(received);
    if (problem) {
      const text = textFrom(name, "validate", problem);
      return refusal(() => wordRefusal(text, describe(), received));
    }
    const fail = (said?: string): Verdict =>
      failure(() => wordFailure(name, evaluation, { received, negated, describe, said }));
    const hook = negated && hooks.matchWhenNegated ? "matchWhenNegated" : "match";
    if (!hooks[hook]) return this.assert(evaluation, received, negated, fail);
    const match = (): unknown => hooks[hook]?.(received, evaluation.context);
    const conclude = (matched: unknown): Verdict => {
      evaluation.isOver = true;
      if (typeof matched !== "boolean") throw notBoolean(name, hook, matched);
      const isPassing = matched === (hook === "matchWhenNegated" || !negated);
      const { problem: refused, notes } = evaluation;
      if (refused) return refusal(() => wordRefusal(refused(), describe(), received));
      if (notes.some((note) => note.refused)) {
        return refusal(() =>
          withReasons(
            expectation(received, negated, describe()),
            notes.filter((note) => note.refused),
          ),
        );
      }
      evaluation.vetAnswer(hook, isPassing);
      return isPassing ? PASS : fail();
    };
    return settle(
      () => uncountedSync(() => withOperands(evaluation.comparison, match)),
      conclude,
      (error) => {
        evaluation.isOver = true;
        throw error;
      },
    );
  }

  private assert(
    evaluation: Evaluation,
    received: unknown,
    negated: boolean,
    fail: (said?: string) => Verdict,
  ): Eventually<Verdict> {
    const { hooks, comparison } = evaluation;
    const { name } = this.use;
    requireNonGenerator(`The \`assert\` hook of ${name}`, hooks.assert);
    return settle(
      () =>
        uncounted(() => assertIn(comparison.setting, () => withOperands(comparison, () => hooks.assert?.(received)))),
      (result) => {
        if (typeof result !== "boolean") return negated ? fail() : PASS;
        throw wrongResult(name, "assert", result, "Nothing reads that: use `match` for a predicate.");
      },
      (error) => {
        if (isAssertionFailure(error)) return negated ? PASS : fail(messageOf(error));
        return refusalFor(error);
      },
    );
  }
}

/** The verdict for a "Matcher error". Any other error is a crash, and goes on up. */
export function refusalFor(error: unknown): Verdict {
  if (!isMatcherError(error)) throw error;
  return refusal(() => clip(messageOf(error)));
}
