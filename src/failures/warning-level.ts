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
