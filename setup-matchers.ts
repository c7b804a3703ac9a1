// Jest loads this for every test file, so the library itself is loaded on its first use there.
/* eslint-disable @typescript-eslint/no-require-imports -- an import could not wait */
import { load } from "./src/base/modules/load";
import { workingFolder } from "./src/base/paths/display";
import type * as engine from "./src/engine";
import { generatedFolderOf } from "./src/golden/folder";
import { hasUntracedConcurrentTests, testFile, whenTestsStart } from "./src/jest/circus";
import { registerLazyMatchers } from "./src/jest/expect";

export type {} from "./matchers";

const MATCHERS = ["to", "toBeCorrectlySorted", "toContainExactly", "toFollowSpec", "toMatchGoldenFile"];

// Before a test can change it.
workingFolder();

registerLazyMatchers(MATCHERS, () => void require("./matchers"));

whenTestsStart(() => {
  // Once concurrent tests have started, it is too late to learn to tell them apart.
  if (hasUntracedConcurrentTests()) require("./matchers");
  // Also for a file whose last golden comparison has been removed.
  if (load("node:fs").existsSync(generatedFolderOf(testFile())))
    (require("./src/engine") as typeof engine).reportUnusedGoldenFiles();
});
