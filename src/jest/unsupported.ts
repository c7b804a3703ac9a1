import { misuse } from "../base/errors/misuse";
import { load, LocalModule } from "../base/modules/load";
import { sharedKey } from "../base/modules/state";

const OLDEST_JEST = "29.7";
const VERSION = Symbol.for(sharedKey("Jest's version"));

/** The version of the Jest that is running. It is looked up once in a process. */
export function jestVersion(): string {
  const process: NodeJS.Process & { [VERSION]?: string } = load("node:process");
  try {
    return (process[VERSION] ??= versionOfLoadedJest() ?? load("jest/package.json").version);
  } catch {
    return (process[VERSION] = "of an unknown version");
  }
}

/** In a monorepo, the `jest` nearest to this package may not be the one that runs. A worker loads only its runtime. */
function versionOfLoadedJest(): string | undefined {
  const files = Object.keys((LocalModule as { _cache?: object })._cache ?? {});
  for (const name of ["jest", "jest-runtime"]) {
    const code = new RegExp(`(?<=node_modules.${name}.)(bin.jest|build.index)\\.js$`);
    const manifest = files.findLast((file) => file.includes(name) && code.test(file))?.replace(code, "package.json");
    if (manifest) return (JSON.parse(load("node:fs").readFileSync(manifest, "utf8")) as { version: string }).version;
  }
  return undefined;
}

/** The sentence that turns down a Jest of this version, if it is too old. */
export function tooOldJestMessage(version: string): string | undefined {
  const rank = (text: string, [major = NaN, minor = NaN] = text.split(".").map(Number)): number => major * 1000 + minor;
  if (rank(version) < rank(OLDEST_JEST))
    return `jest-behaves needs Jest ${OLDEST_JEST} or later, but this is Jest ${version}.`;
  return undefined;
}

/**
 * The error for an internal of Jest's that is missing, or has stayed silent.
 *
 * @param likelierCause What the user may have done instead, and its cure.
 */
export function unsupportedJest(internal: string, likelierCause?: string): Error {
  const problem =
    `jest-behaves relies on ${internal}, which does not work as expected in Jest ${jestVersion()}. ` +
    "Use a version of Jest that this release supports, or upgrade jest-behaves.";
  return misuse(likelierCause ? `${likelierCause}\nIf that is not it: ${problem}` : problem);
}
