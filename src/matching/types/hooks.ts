/** Text, or a function that gives it. The function runs only if the text is shown, so use one for costly wording. */
export type Reason = string | (() => string);

/** One place where a value is not as expected. */
export interface Difference {
  /** Such as `users[0].age`; empty for the value itself. */
  readonly path: string;
  /** Whether a matcher value words the reason, which then says more than a diff. */
  readonly hasOwnReason: boolean;
  /** Whether a matcher there found the value to be of the wrong kind. */
  readonly refused?: boolean;
  /** The path, and what is wrong there. */
  reason(): string;
}

/** How a value fared, and why. {@link MatchContext.judge} gives one. */
export interface Verdict {
  /** Whether the value passed. */
  readonly pass: boolean;
  /** The value is of a kind that a matcher cannot judge, so no negation may pass. */
  readonly refused?: boolean;
  /** Where the value differs, if it was compared with data. At most 100. */
  readonly differences?: readonly Difference[];
  /** Call it only for a failure that is shown. */
  reason(): string;
}

/** How the call of a judged function ended. {@link MatchContext.call} gives one. */
export type CallOutcome =
  | {
      /** The function returned. */
      readonly threw: false;
      /** What it returned. A thenable is given as a promise. */
      readonly result: unknown;
    }
  | {
      /** The function threw. */
      readonly threw: true;
      /** What it threw. */
      readonly error: unknown;
      /** Whether another part of the compound, such as `matchers.throw()`, judges the error. */
      readonly isJudged: boolean;
    };

/** Says whether two values are equal, or nothing to leave that to the usual rules. */
export type EqualityTester = (a: unknown, b: unknown) => boolean | undefined;

/**
 * The second argument of a matcher's `match` and `matchWhenNegated` hooks, and the argument of `beforeCall`.
 *
 * @remarks
 * Calling `mismatch`, `refuse`, `check` or `checkAsync` after `match` has ended is an error.
 */
export interface MatchContext {
  /**
   * The equality of `toEqual`: with iterables, nested matchers, the user's equality testers and then `testers`. It
   * notes no reason. Give the received value first.
   */
  readonly equals: (a: unknown, b: unknown, testers?: readonly EqualityTester[]) => boolean;
  /**
   * Notes a reason, and returns `false`.
   *
   * If `match` fails, a single reason follows the default message after `, but `. Several become a list, which shows
   * at most ten and counts the rest.
   *
   * @throws If the reason is empty, or is neither text nor a function that returns text.
   * @example
   * ```ts
   * const beOdd = defineMatcher.value("beOdd", () => ({
   *   match: (n: number, { mismatch }) => n % 2 === 1 || mismatch(`it is twice ${n / 2}`),
   * }));
   *
   * expect(4).to(beOdd()); // throws "Expected 4 to be odd, but it is twice 2"
   * ```
   */
  readonly mismatch: (reason: Reason) => false;
  /**
   * Says that the value is of the wrong kind, as the `validate` hook does. That fails with or without `.not`,
   * whatever `match` returns.
   */
  readonly refuse: (problem: Reason) => false;
  /**
   * Whether `value` matches `expected`, which is a matcher or data that may hold matchers, by the rules of
   * `toEqual`. If not, it notes the reason with its path.
   *
   * It returns a boolean, so `&&`, `||` and `!` mean what they say.
   *
   * @remarks
   * - If a matcher inside the check refuses its value, the whole is refused, whatever `match` returns.
   * - A check that had to be false, as the first in `!check(a, x) && check(b, y)`, is not given as a reason. To find
   *   that out, a failed `match` that negates or branches, and went on after a false check, is run again for the
   *   message. That run gets recorded answers, so no nested matcher runs twice. An async `match` is never run again,
   *   nor is one that judges a function or an iterator; all their failed checks are listed.
   *
   * @param place A key or an index. It starts the path in the reason.
   * @throws If `expected` is or holds an async matcher. Use `checkAsync` for those.
   * @example
   * ```ts
   * const haveBody = defineMatcher.value("haveBody", (body: unknown) => ({
   *   match: (reply: { status: number; body: unknown }, { check }) =>
   *     check(reply.status, 200, "status") && check(reply.body, body, "body"),
   * }));
   *
   * expect({ status: 200, body: { ids: [7] } }).to(haveBody({ ids: [8] })); // throws "body.ids[0]: Expected 7 to equal 8"
   * ```
   */
  readonly check: (value: unknown, expected: unknown, place?: PropertyKey) => boolean;
  /**
   * The same as `check`, for matchers that may be async. It gives a boolean or a promise of one. Await or return
   * each result.
   *
   * @remarks
   * A promise is truthy, so `checkAsync(a, x) && checkAsync(b, y)` drops the first answer.
   *
   * - If `match` ends before a check has settled, that is an error.
   * - If a dropped check did not hold and `match` returned `true`, that is an error too, with or without `.not`.
   * - Any other dropped check in an assertion that passes gets a warning.
   *
   * @example
   * ```ts
   * const beStored = defineMatcher.value("beStored", () => ({ match: async (id: number) => id < 3 }));
   * const linkStored = defineMatcher.value("linkStored", () => ({
   *   match: async (link: { from: number; to: number }, { checkAsync }) =>
   *     (await checkAsync(link.from, beStored(), "from")) && (await checkAsync(link.to, beStored(), "to")),
   * }));
   *
   * await expect({ from: 1, to: 2 }).to(linkStored());
   * ```
   */
  readonly checkAsync: (value: unknown, expected: unknown, place?: PropertyKey) => boolean | PromiseLike<boolean>;
  /**
   * Like `checkAsync`, but it notes nothing, and gives the {@link Verdict} for a message of your own. `all` is
   * written with it.
   *
   * Once `match` has ended, as in a message hook, it is synchronous and reuses the verdicts that nested matchers gave.
   */
  readonly judge: (
    value: unknown,
    expected: unknown,
    testers?: readonly EqualityTester[],
  ) => Verdict | PromiseLike<Verdict>;
  /**
   * Calls the received function, once for all parts of a compound, after the `beforeCall` hook of each. `change` is
   * written with it.
   *
   * It gives a promise only if a `beforeCall` hook returned one.
   *
   * @throws If the received value is no function. Refuse such values in `validate`.
   */
  readonly call: () => CallOutcome | PromiseLike<CallOutcome>;
  /** Jest's diff, in which a matcher that holds is no difference. */
  readonly diff: (expected: unknown, actual: unknown) => string;
  /**
   * Warns the matcher's user of a slip that could hide a failure. The verdict stays as it is, unless `warnings` is
   * set to `"error"`.
   *
   * @param problem What is wrong and why it deceives, in whole sentences.
   * @param cure What to write instead.
   * @throws If either is not text.
   */
  readonly warn: (problem: string, cure: string) => void;
  /** Any value on one short line. */
  readonly print: (value: unknown) => string;
  /** Whether the assertion has `.resolves` or `.rejects`. It is empty with neither, and in a nested matcher. */
  readonly promise: "resolves" | "rejects" | "";
  /** Whether the matcher is negated. `match` must answer the same either way. */
  readonly negated: boolean;
  /**
   * Whether `-u` may store what the matcher sees. It is false beside an `.or`, and once the assertion has failed.
   * `matchGoldenFile` reads it.
   */
  readonly mayApprove: boolean;
}

/**
 * The second argument of the hooks `failureMessage`, `failureMessageWhenNegated`, `describeReceived` and `diff`.
 *
 * @example
 * ```ts
 * const beShort = defineMatcher.value("beShort", () => ({
 *   match: (word: string, { mismatch }) => word.length < 4 || mismatch(`it has ${word.length} letters`),
 *   failureMessage: (word: string, { print, reasons }) => `${print(word)} is too long: ${reasons.join("; ")}`,
 * }));
 *
 * expect("marmalade").to(beShort()); // throws "is too long: it has 9 letters"
 * ```
 */
export interface MessageContext {
  /** Any value on one short line, without colour. */
  readonly print: (value: unknown) => string;
  /** Jest's diff, in which a matcher that holds is no difference. */
  readonly diff: (expected: unknown, actual: unknown) => string;
  /**
   * The reasons that `mismatch` and the checks noted, each with its path. It is empty where a negation failed
   * because `match` held.
   */
  readonly reasons: readonly string[];
  /** A value on one short line, in the colour that the host gives received values. */
  readonly printReceived: (value: unknown) => string;
  /** A value on one short line, in the colour that the host gives expected values. */
  readonly printExpected: (value: unknown) => string;
}
