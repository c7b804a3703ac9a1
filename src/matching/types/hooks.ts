/** Text, or a function that gives it when it is shown. */
export type Reason = string | (() => string);

/** One place where a value is not as expected. */
export interface Difference {
  /** Such as `users[0].age`; empty for the value itself. */
  readonly path: string;
  /** Whether a matcher value words the reason, which then says more than a diff. */
  readonly hasOwnReason: boolean;
  readonly refused?: boolean;
  /** The path, and what is wrong there. */
  reason(): string;
}

/** How a value fared, and why. */
export interface Verdict {
  readonly pass: boolean;
  /** The value is of a kind that a matcher cannot judge, so no negation may pass. */
  readonly refused?: boolean;
  /** Where the value differs, if it was compared with data. At most 100. */
  readonly differences?: readonly Difference[];
  /** Call it only for a failure that is shown. */
  reason(): string;
}

/** How the call of a judged function ended. */
export type CallOutcome =
  | { readonly threw: false; readonly result: unknown }
  | {
      readonly threw: true;
      readonly error: unknown;
      /** Whether another part of the compound, such as `matchers.throw()`, judges the error. */
      readonly isJudged: boolean;
    };

/** Says whether two values are equal, or nothing to leave that to the usual rules. */
export type EqualityTester = (a: unknown, b: unknown) => boolean | undefined;

export interface MatchContext {
  /** Jest's equality as `toEqual` has it: with iterables, nested matchers, the user's testers and then `testers`. */
  readonly equals: (a: unknown, b: unknown, testers?: readonly EqualityTester[]) => boolean;
  /** Notes a reason, which follows the default message if `match` fails. */
  readonly mismatch: (reason: Reason) => false;
  /** Refuses the value as `validate` does, whatever `match` returns. */
  readonly refuse: (problem: Reason) => false;
  /** Whether a matcher holds, or data that may hold matchers. If not, it notes why. `place` starts the path. */
  readonly check: (value: unknown, expected: unknown, place?: PropertyKey) => boolean;
  /** The same for matchers that may be async. Await or return its result. */
  readonly checkAsync: (value: unknown, expected: unknown, place?: PropertyKey) => boolean | PromiseLike<boolean>;
  /**
   * Like `checkAsync`, but it notes nothing, and gives the verdict for you to word. Once `match` has
   * ended it is synchronous, and reuses the verdicts that nested matchers gave.
   */
  readonly judge: (
    value: unknown,
    expected: unknown,
    testers?: readonly EqualityTester[],
  ) => Verdict | PromiseLike<Verdict>;
  /** Calls the received function, once for all parts of a compound, after each one's `beforeCall`. */
  readonly call: () => CallOutcome | PromiseLike<CallOutcome>;
  /** Jest's diff, in which a matcher that holds is no difference. */
  readonly diff: (expected: unknown, actual: unknown) => string;
  readonly warn: (problem: string, cure: string) => void;
  /** Any value on one short line. */
  readonly print: (value: unknown) => string;
  readonly promise: "resolves" | "rejects" | "";
  /** Whether the matcher is negated. `match` must not turn its answer round for that. */
  readonly negated: boolean;
  /** False where `-u` must store nothing: beside an `.or`, and once the assertion has failed. */
  readonly mayApprove: boolean;
}

export interface MessageContext {
  readonly print: (value: unknown) => string;
  readonly diff: (expected: unknown, actual: unknown) => string;
  readonly reasons: readonly string[];
  readonly printReceived: (value: unknown) => string;
  readonly printExpected: (value: unknown) => string;
}

interface CommonHooks<Received, Chain> {
  /** Methods that refine the matcher by assertion the definition's variables. */
  chain?: Chain;
  /** True when the negated form should pass. Without it, negation is plain logic. */
  matchWhenNegated?(received: Received, context: MatchContext): boolean | PromiseLike<boolean>;
  /** Makes every way to negate the matcher an error, and says why. */
  cannotBeNegated?(): string;
  /** Runs just before the received function is called, whichever part of a compound calls it. It may be async. */
  beforeCall?(context: MatchContext): unknown;
  /** Says what is wrong with the kind of value, or nothing. That fails with or without `.not`. */
  validate?(received: unknown): string | undefined | null | false;
  /** Words that follow "to". By default: the name, the arguments and the chain calls. */
  description?(): string;
  describeReceived?(received: Received, context: MessageContext): string;
  failureMessage?(received: Received, context: MessageContext): string;
  failureMessageWhenNegated?(received: Received, context: MessageContext): string;
  /** Two values whose diff follows the message. */
  diff?(received: Received, context: MessageContext): { expected: unknown; actual: unknown };
}

/** The hooks of a matcher. It has either `match` or `assert`. */
export type MatcherHooks<Received, Chain, Result> = CommonHooks<Received, Chain> &
  (
    | { match(received: Received, context: MatchContext): Result; assert?: undefined }
    // `void` spares the compiler from inferring a type that may depend on CustomMatchers itself.
    | { assert(received: Received): void; match?: undefined }
  );
