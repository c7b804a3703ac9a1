import type { MatchContext, MessageContext } from "./hooks";

/**
 * The hooks that any matcher may have. A passing assertion runs none of those that word a message, from
 * `description` on.
 */
interface OptionalHooks<Received, Chain> {
  /**
   * Methods that refine the matcher by setting the definition's variables.
   *
   * Each call gives a new matcher value; use it with `.to`. The default description gains the method's name and
   * arguments.
   *
   * @throws If a method is named as a member of every matcher is, such as `and`, `or`, `describe` or `then`.
   * @example
   * ```ts
   * const beOnTeam = defineMatcher.value("beOnTeam", (team: string) => {
   *   let position: string | undefined;
   *   return {
   *     chain: {
   *       withPosition(wanted: string) {
   *         position = wanted;
   *       },
   *     },
   *     match: (player: { team: string; position: string }) =>
   *       player.team === team && (!position || player.position === position),
   *   };
   * });
   *
   * const player = { team: "Cubs", position: "1B" };
   *
   * expect(player).to(beOnTeam("Cubs").withPosition("1B"));
   * expect(player).to(beOnTeam("Cubs").withPosition("P")); // throws 'to be on team "Cubs" with position "P"'
   * ```
   */
  chain?: Chain;
  /**
   * Whether the negated form passes, where that takes more than a mismatch. Without it, negation is plain logic.
   *
   * Every way to negate uses it: `.not.toFoo()`, `.not.to(foo())`, `not(foo())` and `expect.not.toFoo()`.
   *
   * @example
   * ```ts
   * const include = defineMatcher.value("include", (...wanted: number[]) => ({
   *   match: (list: number[]) => wanted.every((n) => list.includes(n)),
   *   matchWhenNegated: (list: number[]) => !wanted.some((n) => list.includes(n)),
   * }));
   *
   * expect([1, 2]).not.to(include(2, 3)); // throws "Expected [1, 2] not to include 2, 3"
   * ```
   */
  matchWhenNegated?(received: Received, context: MatchContext): boolean | PromiseLike<boolean>;
  /**
   * Makes every way to negate the matcher an error, and returns why. It suits a matcher whose negation any change at
   * all would pass, as that of a golden file would.
   *
   * @remarks
   * The error covers negation through an equality, `expect.not`, `all`, an `assert` hook and a `!` before `check`.
   * Only `.not.toThrow(matcher)` and the methods of other packages hide their negation. `not(matchers.*)` does not.
   */
  cannotBeNegated?(): string;
  /**
   * Runs just before the received function is called through {@link MatchContext.call}, or by another part of a
   * compound. It may return a promise.
   */
  beforeCall?(context: MatchContext): unknown;
  /**
   * Returns what is wrong with the kind of value, or nothing. It runs before `match`.
   *
   * A value of the wrong kind is refused: it is neither a match nor a mismatch. Jest's own "Matcher error"s count
   * the same way.
   *
   * @remarks
   * - In an assertion, a refused value fails with or without negation.
   * - Nested in an equality, it is unequal, whether or not the matcher is in `not`.
   * - Beside an `.or` part that passes, it is ignored.
   *
   * @example
   * ```ts
   * const beBlank = defineMatcher.value("beBlank", () => ({
   *   validate: (received) => typeof received !== "string" && "received value must be a string",
   *   match: (text: string) => text.trim() === "",
   * }));
   *
   * expect(7).not.to(beBlank()); // throws "Matcher error: received value must be a string"
   * ```
   */
  validate?(received: unknown): string | undefined | null | false;
  /**
   * Words that follow "to". They appear in messages, in Jest's diffs and in the titles of one-liners.
   *
   * By default they are the name in words, the arguments and the chain calls: `be on team "Cubs" with position
   * "1B"`. Before a reason, that default is cut to 120 characters.
   */
  description?(): string;
  /**
   * What the default messages call the value. It is not asked about a value that `validate` has refused.
   *
   * By default the value is printed, and a mock function goes by its mock name. Before a reason, the printed value
   * is cut to 80 characters.
   *
   * @example
   * ```ts
   * const beConnected = defineMatcher.value("beConnected", () => ({
   *   match: (client: { service: string; isOpen: boolean }) => client.isOpen,
   *   describeReceived: (client: { service: string }) => `the ${client.service} client`,
   * }));
   *
   * expect({ service: "S3", isOpen: false }).to(beConnected()); // throws "Expected the S3 client to be connected"
   * ```
   */
  describeReceived?(received: Received, context: MessageContext): string;
  /**
   * The message of a failure. It replaces the default, `Expected <value> to <description>`, and the noted reasons.
   * Those are in {@link MessageContext.reasons}.
   */
  failureMessage?(received: Received, context: MessageContext): string;
  /** The message of a negated failure. The default is `Expected <value> not to <description>`. */
  failureMessageWhenNegated?(received: Received, context: MessageContext): string;
  /**
   * Two values whose diff follows the message. A matcher that holds is no difference there. A negated failure shows
   * no diff.
   *
   * @example
   * ```ts
   * const beTrimmed = defineMatcher.value("beTrimmed", () => ({
   *   match: (lines: string[]) => lines.every((line) => line === line.trim()),
   *   diff: (lines: string[]) => ({ expected: lines.map((line) => line.trim()), actual: lines }),
   * }));
   *
   * expect(["a ", "b"]).to(beTrimmed()); // throws '+   "a ",'
   * ```
   */
  diff?(
    received: Received,
    context: MessageContext,
  ): {
    /** What the diff marks with `-`. */
    expected: unknown;
    /** What the diff marks with `+`. */
    actual: unknown;
  };
}

/** The hooks of a matcher that is a predicate. */
interface WithMatch<Received, Result> {
  /**
   * Whether the value matches: a boolean, or a promise of one. Anything else is an error.
   *
   * A promise makes the matcher async. Its method and `.to` then return a promise, which the test must await.
   */
  match(received: Received, context: MatchContext): Result;
  /** A matcher cannot have both `match` and `assert`. */
  assert?: undefined;
}

/** The hooks of a matcher that is built from other expectations. */
interface WithAssert<Received> {
  /**
   * Checks the value with other expectations, in place of `match`. It may be async.
   *
   * A failed expectation is a mismatch, and its text is the message. Other errors go on up. The whole counts as one
   * assertion for `expect.assertions`.
   *
   * @remarks
   * A matcher with an async `assert` is typed as synchronous, because inferring that would make {@link
   * CustomMatchers} circular. A missing `await` is still found when it runs.
   *
   * @throws If it returns a boolean, which nothing would read, or is a generator.
   * @example
   * ```ts
   * const beCreated = defineMatcher.value("beCreated", () => ({
   *   assert(reply: { status: number; id?: number }) {
   *     expect(reply.status).toBe(201);
   *     expect(reply.id).toBeGreaterThan(0);
   *   },
   * }));
   *
   * expect({ status: 201, id: 7 }).to(beCreated());
   * expect({ status: 404 }).not.to(beCreated());
   * ```
   */
  // `void` spares the compiler from inferring a type that may depend on CustomMatchers itself.
  assert(received: Received): void;
  /** A matcher cannot have both `match` and `assert`. */
  match?: undefined;
}

/** What a matcher's definition returns: either `match` or `assert`, and any of the optional hooks. */
export type MatcherHooks<Received, Chain, Result> = OptionalHooks<Received, Chain> &
  (WithMatch<Received, Result> | WithAssert<Received>);

/**
 * Makes a misspelt hook a type error. TypeScript does not look for excess keys in what a callback returns,
 * so the keys are inferred and checked here. An instance of a class may have other methods, and is left alone.
 */
export type OnlyHooks<Key extends PropertyKey, Whole> = Whole & {
  [Name in Key]?: Name extends keyof MatcherHooks<unknown, unknown, unknown> | number | symbol
    ? unknown
    : string extends Name
      ? unknown
      : [Whole] extends [Record<string, unknown>]
        ? `A matcher has no hook called ${Name & string}`
        : unknown;
};
