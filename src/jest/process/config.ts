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
  const given = name.replace(/^<rootDir>/, "./");
  const base = given.startsWith(".") || path.isAbsolute(given) ? given : `${given}/jest-preset`;
  for (const rootDir of rootDirs) {
    for (const extension of PRESET_EXTENSIONS) {
      const file = resolve(base + extension, path.join(rootDir, "package.json"));
      if (file === undefined) continue;
      try {
        const preset = createRequire(file)(file) as Config & { default?: Config };
        return preset.default ?? preset;
      } catch {
        return undefined;
      }
    }
  }
  return undefined;
}

export function defaultHaste(): Config["haste"] {
  return jestPackage<{ defaults?: Config }>("jest-config")?.defaults?.haste;
}
