import { LocalModule } from "../../base/modules/load";
import { testFile } from "../circus/globals";

/**
 * `@jest/globals` as `file` would get it, so that a relative `jest.mock` starts there. Jest 29 gives it
 * only to files that it has required. So we fall back on the test file and, under ESM, on this one.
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
