// Jest loads this for every test file, so the library itself is loaded on its first use there.
/* eslint-disable @typescript-eslint/no-require-imports -- an import could not wait */
import { load } from "./src/base/modules/load";
import { workingFolder } from "./src/base/paths/display";
import type * as engine from "./src/engine";
import { generatedFolderOf } from "./src/golden/folder";
import { testFile, whenTestsMustBeFollowed, whenTestsStart } from "./src/jest/circus";
import { registerLazyMatchers } from "./src/jest/expect";

export type {} from "./matchers";

const MATCHERS = ["to", "toBeCorrectlySorted", "toContainExactly", "toFollowSpec", "toMatchGoldenFile"];

// Remembers the folder before a test can change it.
workingFolder();

registerLazyMatchers(MATCHERS, () => void require("./matchers"));

whenTestsMustBeFollowed(() => void require("./src/engine"));

whenTestsStart(() => {
  // A file whose last golden comparison was removed never loads the library, but its golden files are unused too.
  if (load("node:fs").existsSync(generatedFolderOf(testFile())))
    (require("./src/engine") as typeof engine).reportUnusedGoldenFiles();
});
