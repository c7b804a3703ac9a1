import { ignoreRejection, isThenable, settle, type Eventually } from "../../base/async/eventually";
import { isErrorLike, messageOf } from "../../base/errors/amend";
import { errorNamesOf } from "../../base/errors/names";
import { print } from "../../base/text/print";
import { jestExpect } from "../../jest/circus";
import { isMatcher } from "../../matching/compose/rule";
import type { ExpectedError } from "../compile/claim-text";
import type { Claim } from "../compile/claims";
import { ExampleError } from "../example";

/** What a compiled example calls as it runs. Each run gets a new one. */
export class Runtime {
  /** The first claim that did not hold. It is kept, since the example might catch the error. */
  firstFailure: { error: unknown; line: number } | undefined;
  private readonly unchecked: Set<Claim>;

  constructor(
    private readonly claims: readonly Claim[],
    /** Told the line of each top-level statement as it starts. */
    readonly startLine: (line: number) => void,
    /** Replaces the keyword in `import()` and `import.meta`. */
    readonly importKeyword: unknown,
  ) {
    this.unchecked = new Set(claims);
  }

  /** Replaces `console` in a call that a claim follows, so that the claim can see what was logged. */
  watch(console: Record<string, (...values: unknown[]) => unknown>, method: string): object {
    return { [method]: (...values: unknown[]) => console[method]?.(...values) ?? new LoggedValues(values) };
  }

  equals(index: number, result: unknown, expected: unknown): unknown {
    this.check(index, ({ line }) => {
      const actual = result instanceof LoggedValues ? result.claimedAs(expected, line) : result;
      // By toEqual, any two promises are equal.
      if (isThenable(actual) && !isMatcher(expected)) throw notAwaited(actual, line);
      jestExpect()(actual).toEqual(expected);
    });
    return result instanceof LoggedValues ? undefined : result;
  }

  throws(index: number, evaluate: () => Eventually<[unknown]>): Eventually<void> {
    const { thrown } = this.claims[index] as { thrown: ExpectedError };
    return settle(
      evaluate,
      ([value]) =>
        this.check(index, ({ line }) => {
          if (isThenable(value)) throw notAwaited(value, line);
          throw new ExampleError(
            `Expected the expression to throw${named(thrown)}, but it gave ${print(value)}.`,
            line,
          );
        }),
      (error) => this.check(index, ({ line }) => checkThrown(error, thrown, line)),
    );
  }

  /** Throws unless every claim ran and held. */
  finish(): void {
    if (this.firstFailure) throw this.firstFailure.error;
    for (const { line } of this.unchecked) {
      throw new ExampleError(
        "This claim was never checked: the example ended without running its line. " +
          "Call the function that holds it, await the promise that leads to it, or move the claim.",
        line,
      );
    }
  }

  private check(index: number, assert: (claim: Claim) => void): void {
    const claim = this.claims[index] as Claim;
    this.unchecked.delete(claim);
    try {
      assert(claim);
    } catch (error) {
      this.firstFailure ??= { error, line: claim.line };
      throw error;
    }
  }
}

/** What a call of `console.log` was given. */
class LoggedValues {
  constructor(private readonly values: readonly unknown[]) {}

  /** `// => undefined` is about the call itself, as a REPL shows it. */
  claimedAs(expected: unknown, line: number): unknown {
    if (expected === undefined) return undefined;
    if (this.values.length === 1) return this.values[0];
    throw new ExampleError(
      `This claim follows a call that logs ${this.values.length} values. Log one, or put them in a list.`,
      line,
    );
  }
}

function notAwaited(promise: PromiseLike<unknown>, line: number): ExampleError {
  ignoreRejection(promise);
  return new ExampleError(
    "This claim is about a promise, not about its outcome. Put `await` before the expression.",
    line,
  );
}

function named({ className }: ExpectedError): string {
  return className === undefined ? "" : ` ${className}`;
}

function checkThrown(error: unknown, wanted: ExpectedError, line: number): void {
  const names = errorNamesOf(error);
  // A misspelt name in the example throws too, and must not satisfy `// throws Error`.
  if (names.includes("ReferenceError") && wanted.className !== "ReferenceError") throw error;
  if (wanted.className !== undefined && !names.includes(wanted.className)) {
    const got = isErrorLike(error) ? `${names[0]}: ${messageOf(error)}` : print(error);
    throw new ExampleError(`Expected the expression to throw${named(wanted)}, but it threw ${got}`, line);
  }
  jestExpect()(() => {
    throw error;
  }).toThrow(wanted.message);
}
