// Builds and runs the quick tests after every change to the source or the tests. Arguments go to Jest.
// `jest --watch` cannot do this: the tests import the build, so Jest sees no link from them to the source.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { clearTimeout, setTimeout } from "node:timers";

const WATCHED = ["src", "matchers", "shared", "__tests__", "setup.ts", "setup-matchers.ts"];
const JEST = ["node_modules/jest/bin/jest.js", ...process.argv.slice(2), "--selectProjects", "quick"];

const succeeds = (args) => spawnSync(process.execPath, args, { stdio: "inherit" }).status === 0;

function buildAndTest() {
  console.clear();
  if (succeeds(["scripts/build.mjs", "--no-types"])) succeeds(JEST);
  console.log("\nWaiting for a change. Ctrl+C ends it.");
}

// One save can raise several events.
let timer = setTimeout(buildAndTest);
function onChange() {
  clearTimeout(timer);
  timer = setTimeout(buildAndTest, 100);
}

// An editor may save by replacing a file, which would end a watch on the file itself.
fs.watch(".", (_event, name) => WATCHED.includes(name) && onChange());
for (const folder of WATCHED.filter((name) => fs.statSync(name).isDirectory())) {
  fs.watch(folder, { recursive: true }, onChange);
}
