import fs from "node:fs";
import path from "node:path";

/** Puts the build where the projects that tests and benchmarks make will find it, as an installed package. */
export default function install() {
  const root = path.join(import.meta.dirname, "../..");
  const folder = path.join(root, ".scratch/local");
  fs.rmSync(folder, { recursive: true, force: true });
  for (const name of ["package.json", "build"]) {
    fs.cpSync(path.join(root, name), path.join(folder, "node_modules/jest-behaves", name), { recursive: true });
  }
  return folder;
}
