import { messageOf } from "../errors/amend";
import { misuse, refuseGenerator } from "../errors/misuse";
import { andThen, settle, type Eventually } from "../platform/eventually";
import { uncounted, uncountedSync } from "../runner/assertion-count";
import { currentAttempt } from "../runner/attempts";
import { isAssertionFailure, isMatcherError } from "../runner/expect";
import { withSides } from "../runner/sides";
import { clip, print } from "../text/print";
import { phrase, withoutTo } from "../text/words";
import { isHandle, valueOf } from "../values/handle";
import { wordFailure, wordRefusal } from "./dsl-messages";
import { Evaluation } from "./evaluation";
import { instantiate, notBoolean, textFrom, wrongResult, type Definition, type Hooks } from "./hooks";
import { cannotBeNegated, vetExpected } from "./negating";
import { withReasons } from "./reasons";
import { expectation, failure, PASS, refusal, type Rule } from "./rule";
import { assertIn, type Setting } from "./setting";
import { judgesThrow } from "./shared-call";
import type { Verdict } from "./types";

export interface ChainCall {
  readonly method: string;
  readonly args: readonly unknown[];
}

/** A call of a maker. */
export interface Use {
  readonly name: string;
  readonly definition: Definition;
  readonly args: readonly unknown[];
  /** Whether the definition gets the values of the handles among its arguments. */
  readonly readsHandles: boolean;
}

/** A matcher written with the DSL, with its arguments and chain calls. */
export class DslRule implements Rule {
  constructor(
    private readonly use: Use,
    private readonly calls: readonly ChainCall[] = [],
  ) {}

  chained(call: ChainCall): DslRule {
    return new DslRule(this.use, [...this.calls, call]);
  }

  /** Hooks that will judge nothing. A definition may refuse a handle, which outside a test has no value yet. */
  previewHooks(readsHandles = this.use.readsHandles && currentAttempt() !== undefined): Hooks | undefined {
    const waitsForValues = this.use.readsHandles && !readsHandles && this.allArgs().some(isHandle);
    try {
      return this.freshHooks(readsHandles);
    } catch (error) {
      if (waitsForValues) return undefined;
      throw error;
    }
  }

  describe(): string {
    const hooks = this.previewHooks(false);
    return hooks ? this.wordedBy(hooks, print) : this.wordedBy({}, (arg) => (isHandle(arg) ? arg.name : print(arg)));
  }

  vet(negated: boolean, hooks = negated ? this.freshHooks() : {}): void {
    if (!negated) return;
    const { name } = this.use;
    if (hooks.cannotBeNegated) throw cannotBeNegated(name, textFrom(name, "cannotBeNegated", hooks.cannotBeNegated()));
    if (!hooks.matchWhenNegated) vetExpected(this.allArgs(), true);
  }

  prepare(received: unknown, negated: boolean, setting: Setting): void {
    if (!setting.call) return;
    if (judgesThrow(this.use.name)) setting.call.isThrowJudged = true;
    setting.call.prepared.push({ rule: this, negated, value: this.start(received, negated, setting) });
  }

  judge(received: unknown, negated: boolean, setting: Setting): Eventually<Verdict> {
    const { call } = setting;
    if (!call) return this.evaluate(this.start(received, negated, setting), received, negated, setting);
    const at = call.prepared.findIndex((each) => each.rule === this && each.negated === negated);
    const evaluation =
      at < 0 ? this.start(received, negated, setting) : (call.prepared.splice(at, 1)[0]?.value as Evaluation);
    if (!judgesThrow(this.use.name)) return this.evaluate(evaluation, received, negated, setting);
    return andThen(call.standIn(), (standIn) => this.evaluate(evaluation, standIn, negated, setting));
  }

  /** Hooks whose variables nothing else shares. */
  private freshHooks(readsHandles = this.use.readsHandles): Hooks {
    const { name, definition, args } = this.use;
    const hooks = instantiate(name, definition, readsHandles ? args.map(valueOf) : args);
    for (const call of this.calls) hooks.chain?.[call.method]?.(...(readsHandles ? call.args.map(valueOf) : call.args));
    return hooks;
  }

  private allArgs(): readonly unknown[] {
    return this.calls.length === 0 ? this.use.args : [this.use, ...this.calls].flatMap(({ args }) => args);
  }

  private wordedBy(hooks: Hooks, show: (arg: unknown) => string): string {
    const { name, args } = this.use;
    if (hooks.description) return textFrom(name, "description", hooks.description());
    return [
      phrase(withoutTo(name), args, show),
      ...this.calls.map((call) => phrase(call.method, call.args, show)),
    ].join(" ");
  }

  private start(received: unknown, negated: boolean, setting: Setting): Evaluation {
    return new Evaluation(this.use.name, this.freshHooks(), { received, expected: this.allArgs() }, negated, setting);
  }

  private evaluate(evaluation: Evaluation, received: unknown, negated: boolean, setting: Setting): Eventually<Verdict> {
    const { name, readsHandles } = this.use;
    const { hooks } = evaluation;
    this.vet(negated || (setting.isNegated && hooks.cannotBeNegated !== undefined), hooks);
    const describe = (): string => this.wordedBy(hooks, (arg) => print(readsHandles ? valueOf(arg) : arg));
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
      if (evaluation.unsettled > 0) throw unawaitedCheck(name, hook);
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
      return matched === (hook === "matchWhenNegated" || !negated) ? PASS : fail();
    };
    return settle(
      () => uncountedSync(() => withSides(evaluation.comparison, match)),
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
    refuseGenerator(`The \`assert\` hook of ${name}`, hooks.assert);
    return settle(
      () => uncounted(() => assertIn(comparison.setting, () => withSides(comparison, () => hooks.assert?.(received)))),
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

/** A promise is truthy, so such a `match` would pass whatever the check found. */
function unawaitedCheck(name: string, hook: string): Error {
  return misuse(
    `The \`${hook}\` hook of ${name} ended before its \`checkAsync\` had settled. Await or return each result.`,
  );
}

/** The verdict for a "Matcher error". Any other error is a crash, and goes on up. */
export function refusalFor(error: unknown): Verdict {
  if (!isMatcherError(error)) throw error;
  return refusal(() => clip(messageOf(error)));
}
