import { ignoreRejection, andThen, isThenable, type Eventually } from "../base/async/eventually";
import { misuse, wrongArgument } from "../base/errors/misuse";
import { print } from "../base/text/print";
import { standingFor, type Tester } from "../jest/expect";
import { Comparison } from "./comparison";
import { findDifferences } from "./differences";
import type { Hooks } from "./hooks";
import { judgeData, ruleFor, verdictFrom } from "./judge";
import { diffWithMatchers } from "./matcher-diff";
import { cannotBeNegated } from "./negating";
import { placed, stepTo } from "./reasons";
import { PASS, ruleBehind } from "./rule";
import { inside, type AssertionContext } from "./setting";
import { callOf, type SharedCall } from "./shared-call";
import type { Difference, MatchContext, Reason, Verdict } from "./types";

export type Note = Pick<Difference, "reason" | "refused">;

/** One use of a DSL matcher on one value: its hooks, their context, and what they have noted. */
export class Evaluation {
  readonly notes: Note[] = [];
  readonly comparison: Comparison;
  readonly context: MatchContext;
  /** What the matcher said when it refused the value. */
  problem: (() => string) | undefined;
  isOver = false;
  /** How many `checkAsync` calls have not settled. */
  private unsettled = 0;
  private readonly unnegatable: { name: string; pass: boolean }[] = [];
  private call: SharedCall | undefined;

  constructor(
    private readonly name: string,
    readonly hooks: Hooks,
    private readonly sides: { received: unknown; expected: unknown },
    negated: boolean,
    private readonly setting: AssertionContext,
  ) {
    // `matchWhenNegated` says what must hold, so what it checks is not negated.
    const comparison = (this.comparison = new Comparison(sides, inside(setting, negated && !hooks.matchWhenNegated)));
    this.context = {
      equals: (a, b, testers) => comparison.equals(a, b, testers),
      mismatch: (reason) => (this.notes.push({ reason: this.wording("mismatch", reason) }), false),
      refuse: (problem) => ((this.problem ??= this.wording("refuse", problem)), false),
      check: (value, expected, place) => this.check("check", value, expected, place) as boolean,
      checkAsync: (value, expected, place) => this.check("checkAsync", value, expected, place),
      judge: (value, expected, testers) => this.judge(value, expected, true, "", testers),
      call: () => (this.call ?? this.joinCall(callOf(name, sides.received))).make(),
      diff: (expected, actual) => diffWithMatchers(expected, actual, comparison),
      print,
      promise: setting.promise,
      negated,
      mayApprove: setting.mayApprove,
    };
    if (setting.call) this.joinCall(setting.call);
  }

  /** Throws if the hook's answer does not rest on what its checks found. */
  vetAnswer(hook: string, isPassing: boolean): void {
    // A promise is truthy, so such a hook would pass whatever the check found.
    if (this.unsettled > 0) {
      throw misuse(
        `The \`${hook}\` hook of ${this.name} ended before its \`checkAsync\` had settled. Await or return each result.`,
      );
    }
    const [first] = this.unnegatable;
    if (!isPassing || !first || this.unnegatable.some(({ pass }) => pass)) return;
    throw cannotBeNegated(
      first.name,
      `it failed in a \`check\` of ${this.name}, which passed all the same. For an alternative, use .or.`,
    );
  }

  private joinCall(call: SharedCall): SharedCall {
    if (this.hooks.beforeCall) call.before(() => this.hooks.beforeCall?.(this.context));
    return (this.call = call);
  }

  private requireRunning(member: string): void {
    if (!this.isOver) return;
    throw misuse(
      `The matcher ${this.name} called \`${member}\` after its \`match\` had ended, so nothing would see the result. ` +
        "Call it inside `match`, and await whatever leads to it.",
    );
  }

  private wording(member: string, reason: Reason): () => string {
    this.requireRunning(member);
    const asText = (text: unknown): string => {
      if (typeof text === "string" && text !== "") return text;
      throw wrongArgument(`\`${member}\` in the matcher ${this.name}`, "text, or a function that returns text", text);
    };
    if (typeof reason !== "function") asText(reason);
    return () => asText(typeof reason === "function" ? reason() : reason);
  }

  private check(member: string, value: unknown, expected: unknown, place: unknown): Eventually<boolean> {
    this.requireRunning(member);
    if (place !== undefined && !["string", "number", "symbol"].includes(typeof place)) {
      throw wrongArgument(`\`${member}\` in the matcher ${this.name}`, "a key or an index as its place", place);
    }
    const path = place === undefined ? "" : stepTo("", place as PropertyKey);
    const { assertion } = this.setting;
    const recordedBefore = assertion.unnegatable?.length ?? 0;
    const note = (verdict: Verdict): boolean => {
      for (const { name, pass } of assertion.unnegatable?.slice(recordedBefore) ?? []) {
        this.unnegatable.push({ name, pass: pass || verdict.pass });
      }
      if (verdict.pass) return true;
      const own = { reason: () => placed(path, verdict.reason()), refused: verdict.refused === true };
      this.notes.push(...(verdict.differences ?? [own]));
      return false;
    };
    const verdict = this.judge(value, expected, member === "checkAsync", path);
    if (!isThenable(verdict)) return note(verdict);
    ignoreRejection(verdict);
    if (member === "check") {
      throw misuse(
        `The matcher ${this.name} gave \`check\` the async matcher "${ruleFor(expected)?.describe()}". ` +
          "Use `checkAsync`, and await or return its result.",
      );
    }
    this.unsettled++;
    const settled = Promise.resolve(verdict).finally(() => this.unsettled--);
    const result = settled.then(note);
    ignoreRejection(result);
    return result;
  }

  private judge(
    value: unknown,
    written: unknown,
    mayBeAsync: boolean,
    path: string,
    testers?: readonly Tester[],
  ): Eventually<Verdict> {
    const { comparison } = this;
    if (this.isOver) {
      const isEqual = comparison.explaining(() => comparison.equals(value, written, testers));
      return isEqual ? PASS : verdictFrom(findDifferences(value, written, path, { comparison, testers }));
    }
    const expected = standingFor(written, value);
    const rule = ruleBehind(expected);
    if (!rule) return judgeData(value, expected, { outer: comparison, mayBeAsync, path, testers });
    const { promise } = this.setting;
    const setting = promise && value === this.sides.received ? { ...comparison.setting, promise } : comparison.setting;
    return andThen(rule.judge(value, false, setting), (verdict) => comparison.keep(rule, value, verdict));
  }
}
