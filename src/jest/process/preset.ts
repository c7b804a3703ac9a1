import { createRequire } from "node:module";
import path from "node:path";

interface Settings {
  readonly preset?: string | null | undefined;
  readonly haste?: object | undefined;
}

/**
 * The `haste` option that Jest would use for `config`. Jest does not merge a preset's with the user's,
 * so adding to it would otherwise lose such settings as React Native's platforms.
 */
export function hasteOptionOf({ haste, preset }: Settings, rootDir: string): { hasteMapModulePath?: string } {
  return haste ?? (preset ? loadPreset(preset, rootDir)?.haste : undefined) ?? {};
}

/** One that does not load is left for Jest to report. */
function loadPreset(name: string, rootDir: string): Settings | undefined {
  const load = createRequire(path.join(rootDir, "package.json"));
  const given = name.replace(/^<rootDir>/, "./");
  const base = given.startsWith(".") || path.isAbsolute(given) ? given : `${given}/jest-preset`;
  for (const extension of ["", ".cjs", ".mjs"]) {
    try {
      const preset = load(base + extension) as Settings & { default?: Settings };
      return preset.default ?? preset;
    } catch {
      continue;
    }
  }
  return undefined;
}
