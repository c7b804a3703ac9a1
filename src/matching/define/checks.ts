import { andThen, ignoreRejection, isThenable, type Eventually } from "../../base/async/eventually";
import { misuse, requireText, wrongArgument } from "../../base/errors/misuse";
import { print } from "../../base/text/print";
import type { Comparison } from "../compose/comparison";
import { judgeData, ruleFor, verdictFrom } from "../compose/data";
import { cannotBeNegated } from "../compose/negating";
import { PASS, ruleBehind } from "../compose/rule";
import { callOf, type SharedCall } from "../compose/shared-call";
import { findDifferences } from "../explain/differences";
import { diffWithMatchers } from "../explain/matcher-diff";
import { placed, stepTo } from "../explain/reasons";
import type { Difference, EqualityTester, MatchContext, Reason, Verdict } from "../types/hooks";
import { AsyncChecks } from "./async-checks";
import type { Evaluation } from "./evaluation";

/** A reason that `match` noted. `step` is the position of the check that gave it, among `Checks.steps`. */
export type Note = Pick<Difference, "reason" | "refused"> & { readonly step?: number };

/** The context that `match` gets, and what `match` has found through it. */
export class Checks {
  readonly context: MatchContext;
  readonly notes: Note[] = [];
  /** What `match` did, in order: the answer of each check, or "mismatch". */
  readonly steps: (boolean | "mismatch")[] = [];
  /** What `match` gave to `refuse`. */
  problem: (() => string) | undefined;
  isOver = false;
  private asyncChecks: AsyncChecks | undefined;
  private readonly unnegatable: { name: string; pass: boolean }[] = [];
  private call: SharedCall | undefined;
  private readonly name: string;

  constructor(
    private readonly evaluation: Evaluation,
    private readonly comparison: Comparison,
  ) {
    const { assertion, negated, received } = evaluation;
    this.name = evaluation.matcher.name;
    this.context = {
      equals: (a, b, testers) => comparison.equals(a, b, testers),
      mismatch: (reason) => this.mismatch(reason),
      refuse: (problem) => ((this.problem ??= this.wording("refuse", problem)), false),
      check: (value, expected, place) => this.check("check", value, expected, place) as boolean,
      checkAsync: (value, expected, place) => this.check("checkAsync", value, expected, place),
      judge: (value, expected, testers) => this.judge(value, expected, true, "", testers),
      call: () => (this.call ?? this.joinCall(callOf(this.name, received))).make(),
      diff: (expected, actual) => diffWithMatchers(expected, actual, comparison),
      warn: (problem, cure) => this.warn(problem, cure),
      print,
      promise: assertion.promise,
      negated,
      mayApprove: assertion.mayApprove,
    };
    if (assertion.sharedCall) this.joinCall(assertion.sharedCall);
  }

  /** Throws if the hook dropped a `checkAsync`, or passed although a check that cannot be negated had failed. */
  requireNoIgnoredCheck(hook: string, matched: boolean, isPassing: boolean): void {
    this.asyncChecks?.requireAwaited(hook, matched, isPassing, this.evaluation.assertion.host);
    const [first] = this.unnegatable;
    if (!isPassing || !first || this.unnegatable.some(({ pass }) => pass)) return;
    throw cannotBeNegated(
      first.name,
      `it failed in a \`check\` of ${this.name}, which passed all the same. For an alternative, use .or.`,
    );
  }

  private joinCall(call: SharedCall): SharedCall {
    const { hooks } = this.evaluation;
    if (hooks.beforeCall) call.before(() => hooks.beforeCall?.(this.context));
    return (this.call = call);
  }

  private requireRunning(member: string): void {
    if (!this.isOver) return;
    throw misuse(
      `The matcher ${this.name} called \`${member}\` after its \`match\` had ended, so nothing would see the result. ` +
        "Call it inside `match`, and await whatever leads to it.",
    );
  }

  private mismatch(reason: Reason): false {
    this.notes.push({ reason: this.wording("mismatch", reason) });
    this.steps.push("mismatch");
    return false;
  }

  private warn(problem: string, cure: string): void {
    for (const text of [problem, cure])
      requireText(`\`warn\` in the matcher ${this.name}`, "the problem and the cure as text", text);
    const { host, isExplaining } = this.evaluation.assertion;
    if (!isExplaining) host.warn(problem, cure);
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
    const { history } = this.evaluation.assertion;
    const recordedBefore = history.unnegatable?.length ?? 0;
    const note = (verdict: Verdict): boolean => {
      for (const { name, pass } of history.unnegatable?.slice(recordedBefore) ?? []) {
        this.unnegatable.push({ name, pass: pass || verdict.pass });
      }
      const step = this.steps.push(verdict.pass) - 1;
      if (verdict.pass) return true;
      const own = { reason: () => placed(path, verdict.reason()), refused: verdict.refused === true };
      this.notes.push(...(verdict.differences ?? [own]).map((each) => ({ ...each, step })));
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
    return (this.asyncChecks ??= new AsyncChecks(this.name)).track(verdict, note);
  }

  private judge(
    value: unknown,
    written: unknown,
    mayBeAsync: boolean,
    path: string,
    testers?: readonly EqualityTester[],
  ): Eventually<Verdict> {
    const { comparison } = this;
    if (this.isOver) {
      const isEqual = comparison.explaining(() => comparison.equals(value, written, testers));
      return isEqual ? PASS : verdictFrom(findDifferences(value, written, path, { comparison, testers }));
    }
    const { host, promise } = this.evaluation.assertion;
    const expected = host.resolve(written, value);
    const rule = ruleBehind(expected);
    if (!rule) return judgeData(value, expected, { outer: comparison, mayBeAsync, path, testers });
    const isWhole = promise && value === this.evaluation.received;
    const assertion = isWhole ? { ...comparison.assertion, promise } : comparison.assertion;
    return andThen(rule.judge(value, false, assertion), (verdict) => comparison.keep(rule, value, verdict));
  }
}
