// What a warning does is chosen for each `describe`. The default comes from Jest's `globals` option,
// which is the one way for a configuration file to pass a value into a test file.
import { requireOptions, wrongArgument } from "../base/errors/misuse";
import { sharedState } from "../base/modules/state";
import { sandbox } from "../base/objects/built-ins";
import { currentScope, enclosingScopes, isJestReady, requireCollecting, topScope, type Scope } from "../jest/circus";

/** What a warning does: print a paragraph, fail the test, or nothing. */
export type WarningLevel = "warn" | "error" | "off";

/** What {@link configure} takes. */
export interface Configuration {
  /**
   * What happens when the library sees a slip that could hide a failure.
   *
   * - `"warn"` prints a paragraph on standard error.
   * - `"error"` fails the test, or the file where there is no test to fail.
   * - `"off"` does nothing.
   *
   * @defaultValue That of the enclosing `describe`, then that of `withBehaves`, then `"warn"`.
   */
  warnings?: WarningLevel | undefined;
}

const LEVELS: readonly unknown[] = ["warn", "error", "off"];

const levels = sharedState("warning levels", () => new WeakMap<Scope, WarningLevel>());

/**
 * Sets what warnings do in the current `describe`. In a setup file, it sets that for every test file.
 *
 * @example
 * ```ts
 * import { configure } from "jest-behaves";
 *
 * configure({ warnings: "error" });
 *
 * describe("a test of a missing value", () => {
 *   configure({ warnings: "off" });
 *
 *   it("may catch the error", () => expect(() => subject()).toThrow("is not defined"));
 * });
 * ```
 *
 * @remarks
 * A warning is about a slip that could hide a failure. It is a paragraph on standard error that begins
 * `jest-behaves: warning:`, and gives the line, the problem and the cure. A line gets it once in each test file.
 * Under `"error"` the test fails, even if it catches errors. Where there is no test to fail, the file does.
 *
 * The setting holds for the whole `describe`, wherever in it the call is written, and for those inside it.
 * `withBehaves` sets the default. Under another runner, such as Vitest, it holds for the whole file.
 *
 * These get a warning. What depends on which tests ran is judged only if all the tests concerned ran and passed.
 *
 * Lazy values and shared groups:
 *
 * - Two definitions of a value in one `describe` with tests between them, as in a loop.
 * - An override that stands between tests, if one above it reads it.
 * - A value that no test read, whose name nearly matches one that its tests did read.
 * - A value that no test got, because the shared examples that it was meant for define their own.
 * - A test that passes after it caught an error about a lazy value, as `toThrow()` does for a missing subject.
 * - An `itBehavesLike` that declares no test.
 *
 * Tables and case files:
 *
 * - A column that its group redefines without `outer()`, so that every row tests the same value.
 * - A row's key that nearly matches one which other rows have, and which it lacks.
 * - A table in a test file that is never used, and a `table.describe` or `table.itBehavesLike` that declares no test.
 * - A full row above the header of a sheet, or a header of only numbers.
 * - A case that is indented into another, and left out by `fields`.
 * - A YAML value that became a comment, wholly or in part, as in `colour: #fff`.
 * - A YAML key and value that are read as one key, as in `{ size:3 }`.
 *
 * Matchers:
 *
 * - A `change` that passes because nothing changed, if its reader gives an uncalled handle or signal, or is the handle of a primitive value.
 * - `toBeCorrectlySorted` with keys that are all `undefined`, with a comparator as `by`, or with a `compare` that
 *   calls a pair a tie only one way round.
 * - A `checkAsync` that `match` dropped, in an assertion that passed.
 * - A matcher as the argument of `.not.toBe` or `.not.toContain`, or an uncalled maker in a negated equality.
 * - Whatever a matcher of your own passes to the `warn` of its context.
 *
 * Doc examples:
 *
 * - A claim in a fence that `doctest` does not run, unless the fence is marked `no-doctest`.
 *
 * The notices about golden files and pinned cases are no warnings, and this setting does not change them.
 *
 * @throws If an option or a level is unknown, or if it is called while tests are running.
 */
export function configure(configuration: Configuration): void {
  requireCollecting("configure");
  requireOptions("configure", configuration, ["warnings"]);
  const { warnings } = configuration;
  requireWarningLevel("configure", warnings);
  if (warnings) levels.set(isJestReady() ? currentScope() : topScope, warnings);
}

export function requireWarningLevel(owner: string, level: unknown): asserts level is WarningLevel | undefined {
  if (level !== undefined && !LEVELS.includes(level))
    throw wrongArgument(owner, '"warn", "error" or "off" as `warnings`', level);
}

export function warningLevelIn(scope: Scope): WarningLevel {
  const configured = enclosingScopes(scope).find((each) => levels.has(each));
  const level = configured ? levels.get(configured) : (sandbox as Globals)["jest-behaves"]?.warnings;
  requireWarningLevel(`Jest's option globals["jest-behaves"]`, level);
  return level ?? "warn";
}

type Globals = { "jest-behaves"?: { warnings?: unknown } };
