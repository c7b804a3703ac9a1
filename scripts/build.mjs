// Builds build/: one bundle for the engine, a small one for each entry point, and the declarations.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";

const require = createRequire(import.meta.url);

const options = {
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  packages: "external",
  logLevel: "warning",
  // Jest hides stack frames in a jest-*/build folder.
  outdir: "build",
};

/** Makes an entry point require the other bundles, so that a test file loads each once. */
const sharedBundles = {
  name: "shared bundles",
  setup({ onResolve }) {
    onResolve({ filter: /\/src(\/engine)?$/ }, () => ({ path: "./engine.js", external: true }));
    onResolve({ filter: /^\.\/matchers$/ }, () => ({ path: "./matchers.js", external: true }));
  },
};

async function publicNames() {
  const { metafile } = await build({
    ...options,
    entryPoints: ["src/index.ts"],
    format: "esm",
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs)[0].exports;
}

fs.rmSync("build", { recursive: true, force: true });
await build({ ...options, entryPoints: { engine: "src/engine.ts" } });
await build({
  ...options,
  entryPoints: { matchers: "matchers/index.ts", shared: "shared/index.ts", setup: "setup.ts" },
  plugins: [sharedBundles],
});

// These run outside a test file, or beside tests that load nothing else of ours.
await build({
  ...options,
  entryPoints: {
    config: "src/config/index.ts",
    "file-map": "src/config/file-map.ts",
    command: "src/command/main.ts",
    choose: "src/choosing/apply.ts",
  },
});

const lines = (await publicNames()).map((name) => `exports.${name} = engine.${name};`);
const header = [
  '"use strict";',
  'const engine = require("./engine.js");',
  'Object.defineProperty(exports, "__esModule", { value: true });',
];
fs.writeFileSync(path.join("build", "index.js"), [...header, ...lines, ""].join("\n"));

if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.build.json"], {
    stdio: "inherit",
  });
}
