import { ignoreRejection, isThenable, type Eventually } from "../../base/async/eventually";
import { messageOf } from "../../base/errors/amend";
import { misuse } from "../../base/errors/misuse";
import { getOrCreate, sharedState } from "../../base/modules/state";
import { isObject } from "../../base/objects/type-checks";
import type { AssertionContext, Rule } from "../types/core";
import type { EqualityTester, Verdict } from "../types/hooks";
import type { MethodRules } from "./method-rules";
import { checkNegationOfData } from "./negating";
import { failure, PASS, refusal, ruleBehind } from "./rule";

/** Past these, a matcher may run again for a message. They bound the memory and the time. */
const MOST = { verdicts: 100_000, copiesTried: 200 };

/** The two sides of an equality. */
export interface Operands {
  readonly received: unknown;
  readonly expected: unknown;
  readonly isStrict?: boolean;
  /** Whether the equality gives the expected value to a tester first. */
  readonly isExpectedFirst?: boolean;
}

const state = sharedState<{ current?: Comparison | undefined }>("comparison", () => ({ current: undefined }));

/** The comparison that is running. An equality gives a nested matcher only a value, so this is how it learns more. */
export function currentComparison(): Comparison | undefined {
  return state.current;
}

/** An equality that may hold our matchers. It keeps their verdicts, so that explaining runs none of them twice. */
export class Comparison {
  /** Set while the values are compared for a second time. */
  isRepeat = false;
  /** Set while the host words its diff, for which it shows matchers copies of the values. */
  isCopy: ((original: unknown, copy: unknown) => boolean) | undefined;
  methodRules: MethodRules | undefined;
  private verdicts: Map<Rule, Map<unknown, Verdict>> | undefined;
  private verdictCount = 0;
  private isExplaining = false;
  /** The async matchers that are running, where those are allowed. */
  private pending: PromiseLike<unknown>[] | undefined;

  /** @param outer Is told every verdict too. */
  constructor(
    readonly operands: Operands,
    readonly assertion: AssertionContext,
    private readonly outer?: Comparison,
  ) {}

  /** Runs `work` with this as the current comparison. */
  run<Result>(work: () => Result): Result {
    const before = state.current;
    state.current = this;
    try {
      return work();
    } finally {
      state.current = before;
    }
  }

  /** Equality as `toEqual` has it: with iterables and the user's testers. */
  equals(received: unknown, expected: unknown, testers: readonly EqualityTester[] = []): boolean {
    checkNegationOfData(expected, this.assertion.isNegated);
    return this.assertion.host.equals(this, received, expected, testers);
  }

  /** The same for data that may hold async matchers. Each counts as passing until it settles; then all is repeated. */
  equalsEventually(received: unknown, expected: unknown, testers?: readonly EqualityTester[]): Eventually<boolean> {
    const pending: PromiseLike<unknown>[] = (this.pending = []);
    const isEqual = this.equals(received, expected, testers);
    if (pending.length === 0) return isEqual;
    this.isRepeat = true;
    return Promise.all(pending).then(() => this.equalsEventually(received, expected, testers));
  }

  /** Runs `work`, in which a matcher gives the verdict that it gave before, and a crash is a mismatch. */
  explaining<Result>(work: () => Result): Result {
    const before = this.isExplaining;
    this.isExplaining = true;
    try {
      return this.run(work);
    } finally {
      this.isExplaining = before;
    }
  }

  /** The rule behind an expected value, if it is a matcher of ours. */
  ruleOf(expected: unknown): Rule | undefined {
    return ruleBehind(expected) ?? this.methodRules?.behind(expected);
  }

  /** What a nested matcher says of a part of the received value. */
  verdictOf(rule: Rule, part: unknown): Verdict {
    if (this.isExplaining) return this.recall(rule, part) ?? this.keep(rule, part, this.judgeForMessage(rule, part));
    const known = this.isRepeat ? this.verdicts?.get(rule)?.get(part) : undefined;
    if (known) return known;
    const verdict = rule.judge(part, false, this.assertion);
    if (!isThenable(verdict)) return this.keep(rule, part, verdict);
    ignoreRejection(verdict);
    if (!this.pending) throw nestedAsync(rule);
    const kept = verdict.then((settled) => this.keep(rule, part, settled));
    ignoreRejection(kept);
    this.pending.push(kept);
    return PASS;
  }

  /** For a matcher that the equality never reached. Nothing waits for an async one. */
  private judgeForMessage(rule: Rule, part: unknown): Verdict {
    try {
      const verdict = rule.judge(part, false, { ...this.assertion, mayApprove: false, isExplaining: true });
      if (!isThenable(verdict)) return verdict;
      ignoreRejection(verdict);
      return this.pending ? PASS : refusal(() => nestedAsync(rule).message);
    } catch (error) {
      return failure(() => `The matcher "${rule.describe()}" threw: ${messageOf(error)}`);
    }
  }

  keep(rule: Rule, part: unknown, verdict: Verdict): Verdict {
    if (++this.verdictCount % MOST.verdicts === 0 && !this.pending) this.verdicts = undefined;
    this.verdicts ??= new Map();
    getOrCreate(this.verdicts, rule, () => new Map()).set(part, verdict);
    this.outer?.keep(rule, part, verdict);
    return verdict;
  }

  private recall(rule: Rule, part: unknown): Verdict | undefined {
    const known = this.verdicts?.get(rule);
    const verdict = known?.get(part);
    if (verdict || !known || !this.isCopy || !isObject(part) || known.size > MOST.copiesTried) return verdict;
    for (const [original, its] of known) if (this.isCopy(original, part)) return its;
    return undefined;
  }
}

function nestedAsync(rule: Rule): Error {
  return misuse(
    `The matcher "${rule.describe()}" is async, so it cannot be nested in an equality, which is synchronous. ` +
      "Check that value on its own: await expect(value).to(matcher).",
  );
}
