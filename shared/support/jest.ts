type JestGlobals = typeof import("@jest/globals");

/** Jest's `it` and `expect`, also with `injectGlobals: false`. They do not exist yet when setup files load us. */
export function jestGlobals(): JestGlobals {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the import throws outside a test file
  return require("@jest/globals") as JestGlobals;
}
