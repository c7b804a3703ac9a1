// Jest loads this for every test file, so the library itself is loaded on its first use there.
/* eslint-disable @typescript-eslint/no-require-imports -- an import could not wait */
import type * as engine from "./src/engine";
import { generatedFolderOf } from "./src/golden/folder";
import { load } from "./src/platform/load";
import { workingFolder } from "./src/platform/paths";
import { testFile } from "./src/runner/expect";
import { registerStandIns, whenTestsStart } from "./src/runner/stand-ins";

export type {} from "./matchers";

const MATCHERS = ["to", "toBeCorrectlySorted", "toContainExactly", "toFollowSpec", "toMatchGoldenFile"];

// Before a test can change it.
workingFolder();

registerStandIns(MATCHERS, () => void require("./matchers"));

// Also for a file whose last golden comparison has been removed.
whenTestsStart(() => {
  if (load("node:fs").existsSync(generatedFolderOf(testFile())))
    (require("./src/engine") as typeof engine).reportUnusedGoldenFiles();
});
