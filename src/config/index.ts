import path from "node:path";
import type { Config } from "jest";
import { andThen, type Eventually } from "../base/async/eventually";
import { CallSite } from "../base/errors/call-site";
import { misuse, requireOptions } from "../base/errors/misuse";
import { requireWarningLevel, type WarningLevel } from "../failures/warning-level";
import { jestVersion, tooOldJestMessage } from "../jest/process";
import { extendConfig } from "./extend";

/** The second argument of {@link withBehaves}. */
export interface WithBehavesOptions {
  /**
   * What happens when the library sees a slip that could hide a failure.
   *
   * - `"warn"` prints a paragraph on standard error.
   * - `"error"` fails the test, or the file where there is no test to fail.
   * - `"off"` does nothing.
   *
   * @remarks
   * This is only the default. A call of `configure` in a setup file or a `describe` wins over it.
   * It applies to each of the `projects` too, unless that project has its own level from `withBehaves`.
   *
   * @defaultValue `"warn"`
   *
   * @example
   * ```ts
   * import { withBehaves } from "jest-behaves/config";
   *
   * const config = withBehaves({}, { warnings: "error" });
   * expect(config.globals).toEqual({ "jest-behaves": { warnings: "error" } });
   * ```
   */
  readonly warnings?: WarningLevel | undefined;
}

/**
 * Adds jest-behaves to a Jest configuration: its setup entry, and the following of data files in watch mode.
 *
 * This form takes a function that gives a promise of the configuration, such as the one from next/jest.
 * The result is a function too, which passes its arguments on. The form that takes an object lists all the rules.
 *
 * @example
 * ```ts
 * import { withBehaves } from "jest-behaves/config";
 *
 * it("extends what the function resolves to", async () => {
 *   const createConfig = withBehaves(async () => ({ testEnvironment: "jsdom" }));
 *   expect((await createConfig()).setupFilesAfterEnv).toHaveLength(1);
 * });
 * ```
 */
export function withBehaves<Args extends unknown[]>(
  config: (...args: Args) => PromiseLike<Config>,
  options?: WithBehavesOptions,
): (...args: Args) => Promise<Config>;
/**
 * Adds jest-behaves to the Jest configuration that a function gives.
 * The result is a function too, which passes its arguments on.
 *
 * @example
 * ```ts
 * import { withBehaves } from "jest-behaves/config";
 *
 * const createConfig = withBehaves(() => ({ bail: 1 }));
 * expect(createConfig().setupFilesAfterEnv).toHaveLength(1);
 * ```
 */
export function withBehaves<Args extends unknown[]>(
  config: (...args: Args) => Config,
  options?: WithBehavesOptions,
): (...args: Args) => Config;
/**
 * Adds jest-behaves to the Jest configuration that a promise gives.
 *
 * @example
 * ```ts
 * import { withBehaves } from "jest-behaves/config";
 *
 * it("extends what the promise resolves to", async () => {
 *   const config = await withBehaves(Promise.resolve({ bail: 1 }));
 *   expect(config.setupFilesAfterEnv).toHaveLength(1);
 * });
 * ```
 */
export function withBehaves(config: PromiseLike<Config>, options?: WithBehavesOptions): Promise<Config>;
/**
 * Adds jest-behaves to a Jest configuration. Export the result from your `jest.config` file.
 *
 * It loads `jest-behaves/setup` in every test file. It also makes `--watch`, `--onlyChanged`, `--changedSince`
 * and `--findRelatedTests` follow data files, golden files and doc examples, as they follow imports.
 *
 * @remarks
 * **What it changes.** It returns a copy, and everything else in `jest --showConfig` stays as it was.
 * It changes neither how modules resolve nor which files are tests.
 *
 * - `setupFilesAfterEnv` gains `jest-behaves/setup`, before your own files. It is not added if that list or
 *   `setupFiles` already has it, or has `jest-behaves/setup-matchers`.
 * - `haste.hasteMapModulePath` is set. The other `haste` options stay yours, your preset's or Jest's defaults.
 * - `globals["jest-behaves"]` is set if you give `warnings`.
 * - Each of the `projects` that is an object gets the same changes. That includes the projects of a preset.
 *   A project that is a path has its own configuration file, which must call `withBehaves` itself.
 *
 * **What it follows**, under both `jest` and `jest-behaves`. The call may be in a test file or in a file that it imports.
 *
 * | The call | Is rerun by a change to |
 * | --- | --- |
 * | `where.file("cases.yaml")` | That file |
 * | `where.folder("samples")` | Anything in the folder, including new and deleted files |
 * | `toMatchGoldenFile("report.txt")` | That golden file |
 * | `toMatchGoldenFile()` | The test file's generated golden files |
 * | `doctest("../src/money.ts")` | The page, or the source file and what that imports |
 * | A path such as `"golden/" + name` | Anything in the folder that it starts with |
 *
 * **Limits.**
 *
 * - Paths are found in the source text, as Jest finds imports. Other computed paths are not followed.
 *   Nor are calls through another name.
 * - Jest asks version control only about files under its `roots`, so `--watch` and `--onlyChanged` miss others.
 * - On Windows, Jest drops those arguments of `--findRelatedTests` that are not modules.
 * - It reads the preset that `config` or `--preset` names. Give `preset` inside the call: one that you add to the
 *   result loses its `haste` options, and its `projects` are not extended.
 * - The same goes for a preset that `require` cannot load: an ES module with a top-level `await`, or any
 *   ES module before Node 20.19 and 22.12. Import such a preset, and spread it into `config`.
 *
 * @param config - A Jest configuration. It may also be a promise of one, or a function that gives either.
 * @param options - The default level of warnings.
 * @throws If `config` is not a configuration, or sets `haste.hasteMapModulePath` itself.
 * @throws If an option is unknown or has a wrong value.
 * @throws If Jest is older than 29.7.
 *
 * @example
 * ```ts
 * import { withBehaves } from "jest-behaves/config";
 *
 * // In jest.config.ts, this is the default export.
 * const config = withBehaves({ setupFilesAfterEnv: ["./my-setup.ts"] }, { warnings: "error" });
 *
 * expect(config.setupFilesAfterEnv).toEqual([require.resolve("jest-behaves/setup"), "./my-setup.ts"]);
 * ```
 */
export function withBehaves(config?: Config, options?: WithBehavesOptions): Config;
export function withBehaves(config: unknown = {}, options: WithBehavesOptions = {}): unknown {
  const tooOld = tooOldJestMessage(jestVersion());
  if (tooOld) throw misuse(tooOld);
  requireOptions("withBehaves", options, ["warnings"]);
  requireWarningLevel("withBehaves", options.warnings);
  // Jest starts a relative rootDir at the configuration file. That is usually the caller, unless it shares a helper.
  const folders = [path.resolve(path.dirname(new CallSite().position?.file ?? ".")), process.cwd()];
  const extendWhenReady = (made: unknown): Eventually<Config> =>
    andThen(made, (ready) => extendConfig(ready, folders, options.warnings));
  if (typeof config !== "function") return extendWhenReady(config);
  return (...args: unknown[]) => extendWhenReady((config as (...args: unknown[]) => unknown)(...args));
}
