import fs from "node:fs";
import path from "node:path";

const src = path.join(__dirname, "../../src");

/** The files of the matcher core, and every file that they import, however indirectly. */
function reachedFromCore() {
  const folders = ["define", "compose", "explain", "types"].map((name) => path.join(src, "matching", name));
  const files = new Set(folders.flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name))));
  for (const file of files) {
    for (const [, target = ""] of fs.readFileSync(file, "utf8").matchAll(/from "(\..*)"/g)) {
      const start = path.join(file, "..", target);
      files.add(fs.existsSync(`${start}.ts`) ? `${start}.ts` : path.join(start, "index.ts"));
    }
  }
  return Array.from(files, (file) => path.relative(src, file).replaceAll(path.sep, "/"));
}

it("has a core that knows no runner, no lazy values and no groups", () => {
  const reached = reachedFromCore();
  expect(reached).toContain("base/text/print.ts");
  expect(reached.filter((file) => !/^(base|contents|matching\/(define|compose|explain|types))\//.test(file))).toEqual(
    [],
  );
});
