import path from "node:path";
import type { Config } from "jest";
import { isThenable } from "../base/async/eventually";
import { misuse, wrongArgument } from "../base/errors/misuse";
import { isRecord } from "../base/objects/type-checks";
import type { WarningLevel } from "../failures/warning-level";
import { configFlags, defaultHaste, loadPreset } from "../jest/process";

const GLOBAL = "jest-behaves";

/** @param folders Where the configuration file may be, the likeliest first. */
export function extendConfig(given: unknown, folders: string[], warnings: WarningLevel | undefined): Config {
  const config = requireConfig(given);
  const preset = presetOf(config, folders);
  const projects = (config.projects ?? preset?.projects)?.map((each) => {
    if (typeof each === "string") return each;
    const project = requireConfig(each);
    const ownLevel = (project.globals?.[GLOBAL] as { warnings?: WarningLevel } | undefined)?.warnings;
    return extendOne(project, presetOf(project, folders), ownLevel ?? warnings);
  });
  return { ...extendOne(config, preset, warnings), ...(projects && { projects }) };
}

function requireConfig(given: unknown): Config {
  if (isRecord(given) && !isThenable(given)) return given;
  throw wrongArgument("withBehaves", "a Jest configuration, or a function that returns one", given);
}

function presetOf({ preset, rootDir = "." }: Config, folders: string[]): Config | undefined {
  const name = configFlags().preset ?? preset;
  const rootDirs = folders.map((folder) => path.resolve(folder, rootDir.replace(/^<rootDir>/, ".")));
  return name ? loadPreset(name, rootDirs) : undefined;
}

function extendOne(config: Config, preset: Config | undefined, warnings: WarningLevel | undefined): Config {
  return {
    ...withSetup(config),
    haste: withFileMap(config.haste ?? preset?.haste ?? defaultHaste()),
    ...(warnings && { globals: { ...config.globals, [GLOBAL]: { warnings } } }),
  };
}

/** The setup entry goes first, so that the user's own setup files can define groups and matchers. */
function withSetup(config: Config): Config {
  const [setup, before, after] = [path.join(__dirname, "setup.js"), config.setupFiles, config.setupFilesAfterEnv];
  const known = ["setup", "setup-matchers"].flatMap((name) => [
    `jest-behaves/${name}`,
    path.join(__dirname, `${name}.js`),
  ]);
  const isThere = [before, after].flat().some((entry) => entry !== undefined && known.includes(entry));
  return isThere ? config : { ...config, setupFilesAfterEnv: [setup].concat(after ?? []) };
}

function withFileMap(haste: Config["haste"]): NonNullable<Config["haste"]> {
  const ours = path.join(__dirname, "file-map.js");
  if ((haste?.hasteMapModulePath ?? ours) === ours) return { ...haste, hasteMapModulePath: ours };
  throw misuse(
    "withBehaves follows data files through haste.hasteMapModulePath, which this configuration already sets. " +
      'Remove that option, or add "jest-behaves/setup" to setupFilesAfterEnv in place of withBehaves.',
  );
}
