import path from "node:path";
import type { Config } from "jest";
import { andThen, isThenable, type Eventually } from "../base/async/eventually";
import { CallSite } from "../base/errors/call-site";
import { misuse, wrongArgument } from "../base/errors/misuse";
import { isRecord } from "../base/objects/type-checks";
import { hasteOptionOf } from "../jest/process";

/**
 * Adds `jest-behaves/setup` to a Jest configuration, and to each of its `projects` that is written
 * in place. `--watch`, `--onlyChanged`, `--changedSince` and `--findRelatedTests` then follow data
 * files, golden files and documented sources as they follow imports.
 *
 * @example no-doctest
 * export default withBehaves({ preset: "ts-jest" });
 */
export function withBehaves<Args extends unknown[]>(
  config: (...args: Args) => PromiseLike<Config>,
): (...args: Args) => Promise<Config>;
export function withBehaves<Args extends unknown[]>(config: (...args: Args) => Config): (...args: Args) => Config;
export function withBehaves(config: PromiseLike<Config>): Promise<Config>;
export function withBehaves(config?: Config): Config;
export function withBehaves(config: unknown = {}): unknown {
  // Jest starts a relative rootDir at the configuration file, which is the one that calls.
  const folder = path.resolve(path.dirname(new CallSite().position?.file ?? "."));
  const extendWhenReady = (made: unknown): Eventually<Config> => andThen(made, (ready) => extend(ready, folder));
  if (typeof config !== "function") return extendWhenReady(config);
  return (...args: unknown[]) => extendWhenReady((config as (...args: unknown[]) => unknown)(...args));
}

function extend(given: unknown, folder: string): Config {
  if (!isRecord(given) || isThenable(given)) {
    throw wrongArgument("withBehaves", "a Jest configuration, or a function that returns one", given);
  }
  const config = given as Config;
  const rootDir = path.resolve(folder, config.rootDir?.replace(/^<rootDir>/, ".") ?? ".");
  const projects = config.projects?.map((project) => (typeof project === "string" ? project : extend(project, folder)));
  return { ...withSetup(config), haste: hasteFor(config, rootDir), ...(projects && { projects }) };
}

/** The setup entry goes first, so that the user's own set-up files can define groups and matchers. */
function withSetup(config: Config): Config {
  const [setup, before, after] = [path.join(__dirname, "setup.js"), config.setupFiles, config.setupFilesAfterEnv];
  const known = ["setup", "setup-matchers"].flatMap((name) => [
    `jest-behaves/${name}`,
    path.join(__dirname, `${name}.js`),
  ]);
  const isThere = [before, after].flat().some((entry) => entry !== undefined && known.includes(entry));
  return isThere ? config : { ...config, setupFilesAfterEnv: [setup].concat(after ?? []) };
}

function hasteFor(config: Config, rootDir: string): NonNullable<Config["haste"]> {
  const [haste, ours] = [hasteOptionOf(config, rootDir), path.join(__dirname, "file-map.js")];
  if ((haste.hasteMapModulePath ?? ours) === ours) return { ...haste, hasteMapModulePath: ours };
  throw misuse(
    "withBehaves follows data files through haste.hasteMapModulePath, which this configuration already sets. " +
      'Remove that option, or add "jest-behaves/setup" to setupFilesAfterEnv in place of withBehaves.',
  );
}
