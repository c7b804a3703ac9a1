import fs from "node:fs";
import path from "node:path";

const root = path.join(__dirname, "..");

/** What the files under `folder` import from elsewhere in the project, from its root. */
function importsOf(folder: string) {
  const files = fs.readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => {
      const source = fs.readFileSync(path.join(root, folder, file), "utf8");
      return Array.from(source.matchAll(/from "(\..*)"/g), ([, target = ""]) => path.join(folder, file, "..", target));
    })
    .map((target) => target.replaceAll(path.sep, "/"))
    .filter((target) => !target.startsWith(`${folder}/`));
}

const architecture = fs.readFileSync(path.join(root, "docs/architecture.md"), "utf8");
const [, table = ""] = /## The folders[^]*?\n(\|[^]*?)\n\n/.exec(architecture) ?? [];
const layers = table.match(/^\|[^|]*/gm)?.flatMap((cell) => cell.match(/(?<=`)[a-z-]+(?=`)/g) ?? []) ?? [];

it("has every folder of src/ in the architecture page", () => {
  expect(layers).toContainExactly(fs.readdirSync(path.join(root, "src")).filter((name) => !name.endsWith(".ts")));
});

it.each(layers)("src/%s imports only from the folders above it there", (layer) => {
  const allowed = layers.slice(0, layers.indexOf(layer)).map((name) => `src/${name}/`);
  const isAllowed = (target: string) => allowed.some((start) => `${target}/`.startsWith(start));
  expect(importsOf(`src/${layer}`).filter((target) => !isAllowed(target))).toEqual([]);
});

it("enters each part of src/jest only through its door", () => {
  const targets = layers.flatMap((layer) => importsOf(`src/${layer}`)).filter((each) => each.startsWith("src/jest"));
  const isDoor = (target: string) =>
    /^src\/jest\/\w+$/.test(target) && fs.existsSync(path.join(root, target, "index.ts"));
  expect(targets).toContain("src/jest/circus");
  expect(targets.filter((target) => !isDoor(target))).toEqual([]);
});

it("lets the matchers use only the engine, and the groups only the public API", () => {
  expect([...new Set(importsOf("matchers"))]).toEqual(["src/engine"]);
  expect([...new Set(importsOf("shared"))]).toEqual(["src"]);
});
