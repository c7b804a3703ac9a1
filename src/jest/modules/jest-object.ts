import { LocalModule } from "../../base/modules/load";
import { testFile } from "../circus/globals";

/**
 * `@jest/globals` as `file` would get it, so that a relative `jest.mock` starts there. Jest 29 serves
 * only the files that it has run, so the test file stands in for a page, and under ESM we do.
 */
export function jestGlobalsFor(file: string): unknown {
  const from = (asking: string): unknown => LocalModule.createRequire(asking)("@jest/globals");
  for (const asking of [file, testFile()]) {
    try {
      return from(asking);
    } catch {
      continue;
    }
  }
  return from(__filename);
}
