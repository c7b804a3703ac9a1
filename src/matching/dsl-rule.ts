import { messageOf } from "../errors/amend";
import { refuseGenerator } from "../errors/misuse";
import { andThen, settle, type Eventually } from "../platform/eventually";
import { isObject } from "../platform/kinds";
import { uncounted, uncountedSync } from "../runner/assertion-count";
import { isAssertionFailure, isMatcherError, type MatcherContext } from "../runner/expect";
import { diff } from "../text/diff";
import { clip } from "../text/print";
import { phrase, withoutTo } from "../text/words";
import { instantiate, wrongResult, type Definition, type Hooks } from "./hooks";
import { equalityOf, expectation, failure, PASS, refusal, type Rule, type Verdict } from "./rule";

export interface ChainCall {
  readonly method: string;
  readonly args: readonly unknown[];
}

/** A matcher written with the DSL, with its arguments and chain calls. */
export class DslRule implements Rule {
  constructor(
    private readonly name: string,
    private readonly definition: Definition,
    private readonly args: readonly unknown[],
    private readonly calls: readonly ChainCall[] = [],
  ) {}

  chained(call: ChainCall): DslRule {
    return new DslRule(this.name, this.definition, this.args, [...this.calls, call]);
  }

  /** Hooks whose variables nothing else shares. */
  freshHooks(): Hooks {
    const hooks = instantiate(this.name, this.definition, this.args);
    for (const { method, args } of this.calls) hooks.chain?.[method]?.(...args);
    return hooks;
  }

  describe(hooks = this.freshHooks()): string {
    if (hooks.description) return this.text("description", hooks.description());
    const calls = this.calls.map(({ method, args }) => phrase(method, args));
    return [phrase(withoutTo(this.name), this.args), ...calls].join(" ");
  }

  judge(received: unknown, negated: boolean, context: MatcherContext): Eventually<Verdict> {
    const hooks = this.freshHooks();
    const problem = hooks.validate?.(received);
    if (problem) return refusal(this, received, this.text("validate", problem));
    const mismatch = (said?: string): Verdict => failure(() => this.explain(hooks, received, negated, said));
    const hook = negated && hooks.matchWhenNegated ? "matchWhenNegated" : "match";
    if (!hooks[hook]) return this.assert(hooks, received, negated, mismatch);
    const result = uncountedSync(() => hooks[hook]?.(received, { equals: equalityOf(context) }));
    return andThen(result, (matched) => {
      if (typeof matched !== "boolean") {
        throw wrongResult(
          this.name,
          hook,
          matched,
          "Return true or false; to check with expect, write an `assert` hook instead.",
        );
      }
      return matched === (hook === "matchWhenNegated" || !negated) ? PASS : mismatch();
    });
  }

  private assert(
    hooks: Hooks,
    received: unknown,
    negated: boolean,
    mismatch: (said?: string) => Verdict,
  ): Eventually<Verdict> {
    refuseGenerator(`The \`assert\` hook of ${this.name}`, hooks.assert);
    return settle(
      () => uncounted(() => hooks.assert?.(received)),
      (result) => {
        if (typeof result !== "boolean") return negated ? mismatch() : PASS;
        throw wrongResult(this.name, "assert", result, "Nothing reads that: use `match` for a predicate.");
      },
      (error) => {
        if (isAssertionFailure(error)) return negated ? PASS : mismatch(messageOf(error));
        return refusalFor(error);
      },
    );
  }

  private explain(hooks: Hooks, received: unknown, negated: boolean, said?: string): string {
    const hook = negated ? "failureMessageWhenNegated" : "failureMessage";
    const message = hooks[hook]
      ? this.text(hook, hooks[hook](received))
      : clip(said ?? expectation(received, negated, this.describe(hooks)));
    if (negated || !hooks.diff) return message;
    const sides = hooks.diff(received);
    if (!isObject(sides) || !("expected" in sides && "actual" in sides)) {
      throw wrongResult(this.name, "diff", sides, "Return { expected, actual }.");
    }
    return `${message}\n\n${diff(sides.expected, sides.actual)}`;
  }

  private text(hook: keyof Hooks, result: unknown): string {
    if (typeof result === "string") return result;
    throw wrongResult(
      this.name,
      hook,
      result,
      hook === "validate" ? "Return what is wrong as text, or nothing." : "Return text.",
    );
  }
}

/** The verdict for a "Matcher error". Any other error is a crash, and goes on up. */
export function refusalFor(error: unknown): Verdict {
  if (!isMatcherError(error)) throw error;
  return { pass: false, refused: true, reason: () => clip(messageOf(error)) };
}
