// Builds build/: the bundles, a small loader for each entry point, the command, and the declarations.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

const require = createRequire(import.meta.url);

// Jest hides stack frames in a jest-*/build folder.
const OUT = "build";
const options = {
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  // Otherwise a pattern with `\p{…}` becomes a call of `RegExp`, which stays in a bundle that does not use it.
  supported: { "regexp-unicode-property-escapes": true },
  packages: "external",
  logLevel: "warning",
  // The package holds the source files themselves.
  sourcesContent: false,
};

const BUNDLES = {
  engine: "src/engine.ts",
  matchers: "matchers/index.ts",
  shared: "shared/index.ts",
  setup: "setup.ts",
  "setup-matchers": "setup-matchers.ts",
};

/** For each entry point, the bundle that it loads and the source that says which of its exports are public. */
const ENTRIES = {
  index: ["engine", "src/index.ts"],
  matchers: ["matchers", BUNDLES.matchers],
  shared: ["shared", BUNDLES.shared],
  setup: ["setup", BUNDLES.setup],
  "setup-matchers": ["setup-matchers", BUNDLES["setup-matchers"]],
};

/** Makes a bundle require the others, so that a test file loads each once. */
const sharedBundles = {
  name: "shared bundles",
  setup({ onResolve }) {
    onResolve({ filter: /\/src(\/engine)?$/ }, () => ({ path: "./engine.js", external: true }));
    onResolve({ filter: /^\.\/matchers$/ }, () => ({ path: "./matchers.js", external: true }));
  },
};

/** Lets a small bundle, such as the setup entry, import through a folder's door and leave the rest of it out. */
const onlyWhatIsUsed = {
  name: "only what is used",
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^\./ }, async ({ path, kind, resolveDir, pluginData: isSecondTry }) => {
      if (isSecondTry) return undefined;
      const found = await resolve(path, { kind, resolveDir, pluginData: true });
      return /[\\/]src[\\/]jest[\\/]/.test(found.path) ? { path: found.path, sideEffects: false } : undefined;
    });
  },
};

async function exportsOf(source) {
  const { metafile } = await build({ ...options, entryPoints: [source], format: "esm", write: false, metafile: true });
  // A setup entry exports nothing, for which esbuild makes up a default.
  return Object.values(metafile.outputs)[0].exports.filter((each) => each !== "default");
}

/**
 * Writes a bundle as the function that src/jest/modules/bundles.ts calls, and returns its text.
 * The file does not name its source map: Jest would then read the map for every stack trace.
 * The loader names it, for debuggers alone.
 */
async function writeBundle(name, source) {
  const names = (await exportsOf(source)).join(", ");
  // A plain object: esbuild's own exports are two getters for each name, which every test file would pay to define.
  const contents = `import { ${names} } from "./${source}"; module.exports = { ${names} };`;
  const { outputFiles } = await build({
    ...options,
    ...(names ? { stdin: { contents, resolveDir: "." } } : { entryPoints: [source] }),
    outfile: `${OUT}/bundles/${name}.js`,
    banner: { js: '(function (module, require, __filename, __dirname, importModule) { "use strict";' },
    footer: { js: "})" },
    sourcemap: "external",
    plugins: [sharedBundles, onlyWhatIsUsed],
    write: false,
  });
  const [map, code] = outputFiles;
  // Only a file that Jest has loaded can import through Jest.
  const text = code.text.replace(/\breturn import\(/g, "return importModule(");
  fs.writeFileSync(code.path, text);
  fs.writeFileSync(map.path, map.contents);
  return text;
}

async function writeEntry(name, [bundle, source], digest) {
  const names = await exportsOf(source);
  // The others run whenever Jest loads them, as after a reset: the ready-made groups then define their names again.
  const loader = ["engine", "matchers"].includes(bundle) ? "loadBundle" : "runBundle";
  const contents = `
    import { keepFromAutomock, ${loader} } from "./src/jest/modules/bundles";
    const bundle = ${loader}("${bundle}.js", "${digest}");
    Object.defineProperty(exports, "__esModule", { value: true });
    keepFromAutomock(exports);
    ${names.map((each) => `exports.${each} = bundle.${each};`).join("\n")}`;
  const banner = { js: '"use strict";' };
  await build({ ...options, stdin: { contents, resolveDir: "." }, banner, outfile: `${OUT}/${name}.js` });
}

fs.rmSync(OUT, { recursive: true, force: true });
fs.mkdirSync(`${OUT}/bundles`, { recursive: true });
const texts = await Promise.all(Object.entries(BUNDLES).map(([name, source]) => writeBundle(name, source)));
const digest = createHash("sha256").update(texts.join()).digest("hex").slice(0, 12);
await Promise.all(Object.entries(ENTRIES).map(([name, entry]) => writeEntry(name, entry, digest)));

// These run outside a test file.
await build({
  ...options,
  outdir: OUT,
  sourcemap: true,
  plugins: [onlyWhatIsUsed],
  entryPoints: {
    config: "src/config/index.ts",
    "file-map": "src/config/file-map.ts",
    command: "src/cli/main.ts",
  },
});

// The plugin is one object, whose members TypeScript lets users import by name. Node learns the names from the footer.
await build({
  ...options,
  outdir: OUT,
  sourcemap: true,
  entryPoints: { eslint: "src/eslint/index.ts" },
  footer: { js: "0 && (module.exports = { meta, rules, processors, configs });" },
});

// The command adds this to each test file, beside tests that may load nothing else of ours.
await build({
  ...options,
  outdir: OUT,
  plugins: [onlyWhatIsUsed],
  entryPoints: { choose: "src/cli/choosing/apply.ts" },
});

if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.build.json"], {
    stdio: "inherit",
  });
  (await import("./document-globals.mjs")).documentGlobals(`${OUT}/types`);
}
