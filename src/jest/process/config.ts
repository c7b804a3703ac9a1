// What Jest adds to a configuration after it has read the file: the preset, and its own defaults.
// It takes `haste` and `projects` from there only if the file leaves them out. So whoever adds to
// one of those options must start from the value that Jest would have used.
import { createRequire } from "node:module";
import path from "node:path";
import type { Config } from "jest";
import { jestPackage, resolve } from "./packages";

/** In the order in which Jest tries them. The last also finds a folder, or an entry of a package's `exports`. */
const PRESET_EXTENSIONS = [".json", ".js", ".cjs", ".mjs", ""];

/** The preset of that name, from the first of `rootDirs` that has it. One that does not load is left to Jest. */
export function loadPreset(name: string, rootDirs: readonly string[]): Config | undefined {
  const [file] = rootDirs.flatMap((rootDir) =>
    requestsFor(name, rootDir).flatMap((request) => resolve(request, path.join(rootDir, "package.json")) ?? []),
  );
  if (file === undefined) return undefined;
  try {
    const preset = createRequire(file)(file) as Config & { default?: Config };
    return preset.default ?? preset;
  } catch {
    return undefined;
  }
}

function requestsFor(name: string, rootDir: string): string[] {
  const given = name.startsWith("<rootDir>") ? path.join(rootDir, name.slice("<rootDir>".length)) : name;
  const inFolder = `${given}/jest-preset`;
  // Jest 29 reads an absolute path as a folder that holds the preset, and later versions as the preset itself.
  const bases = given.startsWith(".") ? [given] : path.isAbsolute(given) ? [inFolder, given] : [inFolder];
  return bases.flatMap((base) => PRESET_EXTENSIONS.map((extension) => base + extension));
}

export function defaultHaste(): Config["haste"] {
  return jestPackage<{ defaults?: Config }>("jest-config")?.defaults?.haste;
}
