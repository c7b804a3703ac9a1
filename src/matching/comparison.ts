import { ignoreRejection, isThenable, type Eventually } from "../base/async/eventually";
import { messageOf } from "../base/errors/amend";
import { misuse } from "../base/errors/misuse";
import { isObject } from "../base/objects/type-checks";
import { compareOperands, withOperands, type EqualityOperands, type Tester } from "../jest/expect";
import { vetExpected } from "./negating";
import { failure, PASS, refusal, type Rule } from "./rule";
import type { AssertionContext } from "./setting";
import type { Verdict } from "./types";

/** Past these, a matcher may run again for a message. They bound the memory and the time. */
const MOST = { verdicts: 100_000, copiesTried: 200 };

const isTrue = (result: boolean): boolean => result;

/** An equality that may hold our matchers. It keeps their verdicts, so that explaining runs none of them twice. */
export class Comparison implements EqualityOperands {
  isRepeat = false;
  /** Set while Jest words its diff, for which it shows matchers copies of the values. */
  seesCopies = false;
  readonly isStrict: boolean | undefined;
  readonly isExpectedFirst: boolean | undefined;
  readonly received: unknown;
  readonly expected: unknown;
  declare read?: NonNullable<EqualityOperands["read"]>;
  private verdicts: Map<Rule, Map<unknown, Verdict>> | undefined;
  private verdictCount = 0;
  private isExplaining = false;
  /** The async matchers that are running, where those are allowed. */
  private pending: PromiseLike<unknown>[] | undefined;

  /** @param outer Is told every verdict too. */
  constructor(
    sides: EqualityOperands,
    readonly setting: AssertionContext,
    private readonly outer?: Comparison,
  ) {
    this.received = sides.received;
    this.expected = sides.expected;
    this.isStrict = sides.isStrict;
    this.isExpectedFirst = sides.isExpectedFirst;
  }

  /** Equality as `toEqual` has it: with iterables and the user's testers. */
  equals(received: unknown, expected: unknown, testers: readonly Tester[] = []): boolean {
    const { equals, customTesters, utils } = this.setting.jest;
    vetExpected(expected, this.setting.isNegated);
    const all = [...customTesters, ...testers, utils.iterableEquality];
    return compareOperands(this, expected, () => equals(received, expected, all), isTrue);
  }

  /** The same for data that may hold async matchers. Each counts as passing until it settles; then all is repeated. */
  equalsEventually(received: unknown, expected: unknown, testers?: readonly Tester[]): Eventually<boolean> {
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
      return withOperands(this, work);
    } finally {
      this.isExplaining = before;
    }
  }

  /** What a nested matcher says of a part of the received value. */
  verdictOf(rule: Rule, part: unknown): Verdict {
    if (this.isExplaining) return this.recall(rule, part) ?? this.keep(rule, part, this.judgeForMessage(rule, part));
    const known = this.isRepeat ? this.verdicts?.get(rule)?.get(part) : undefined;
    if (known) return known;
    const verdict = rule.judge(part, false, this.setting);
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
      const verdict = rule.judge(part, false, { ...this.setting, mayApprove: false, isExplaining: true });
      if (!isThenable(verdict)) return verdict;
      ignoreRejection(verdict);
      return this.pending ? PASS : refusal(() => nestedAsync(rule).message);
    } catch (error) {
      return failure(() => `The matcher "${rule.describe()}" threw: ${messageOf(error)}`);
    }
  }

  keep(rule: Rule, part: unknown, verdict: Verdict): Verdict {
    if (++this.verdictCount % MOST.verdicts === 0 && !this.pending) this.verdicts = undefined;
    const verdicts = (this.verdicts ??= new Map<Rule, Map<unknown, Verdict>>());
    verdicts.set(rule, (verdicts.get(rule) ?? new Map<unknown, Verdict>()).set(part, verdict));
    this.outer?.keep(rule, part, verdict);
    return verdict;
  }

  private recall(rule: Rule, part: unknown): Verdict | undefined {
    const known = this.verdicts?.get(rule);
    const verdict = known?.get(part);
    if (verdict || !known || !this.seesCopies || !isObject(part) || known.size > MOST.copiesTried) return verdict;
    const { equals, utils } = this.setting.jest;
    for (const [original, its] of known) if (equals(original, part, [utils.iterableEquality])) return its;
    return undefined;
  }
}

function nestedAsync(rule: Rule): Error {
  return misuse(
    `The matcher "${rule.describe()}" is async, so it cannot be nested in an equality, which is synchronous. ` +
      "Check that value on its own: await expect(value).to(matcher).",
  );
}
