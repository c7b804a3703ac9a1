import { createRequire } from "node:module";
import type { ESLint, Linter, Rule } from "eslint";
import { JEST_GLOBALS, LIBRARY_GLOBALS } from "./globals";
import { falseAlarmFilter, noFalseAlarms } from "./other-plugins/filter";
import { awaitAsyncValue } from "./rules/await-async-value";
import { expectExpect } from "./rules/expect-expect";
import { noDisabledTests } from "./rules/no-disabled-tests";
import { noEarlyRead } from "./rules/no-early-read";
import { noFocusedTests } from "./rules/no-focused-tests";
import { noIdenticalTitle } from "./rules/no-identical-title";
import { noIgnoredCheck } from "./rules/no-ignored-check";
import { noIgnoredMatcher } from "./rules/no-ignored-matcher";
import { noStandaloneExpect } from "./rules/no-standalone-expect";
import { noUncalledHandle } from "./rules/no-uncalled-handle";
import { requireCustomize } from "./rules/require-customize";
import { requireReturn } from "./rules/require-return";
import { validColumns } from "./rules/valid-columns";
import { validExpectInPromise } from "./rules/valid-expect-in-promise";
import { validGroup } from "./rules/valid-group";
import { validMatcher } from "./rules/valid-matcher";
import { validOneLiner } from "./rules/valid-one-liner";
import { validOverride } from "./rules/valid-override";

const { name, version } = createRequire(__filename)("jest-behaves/package.json") as { name: string; version: string };

const rules: Record<string, Rule.RuleModule> = {
  "await-async-value": awaitAsyncValue,
  "expect-expect": expectExpect,
  "no-disabled-tests": noDisabledTests,
  "no-early-read": noEarlyRead,
  "no-false-alarms": noFalseAlarms,
  "no-focused-tests": noFocusedTests,
  "no-identical-title": noIdenticalTitle,
  "no-ignored-check": noIgnoredCheck,
  "no-ignored-matcher": noIgnoredMatcher,
  "no-standalone-expect": noStandaloneExpect,
  "no-uncalled-handle": noUncalledHandle,
  "require-customize": requireCustomize,
  "require-return": requireReturn,
  "valid-columns": validColumns,
  "valid-expect-in-promise": validExpectInPromise,
  "valid-group": validGroup,
  "valid-matcher": validMatcher,
  "valid-one-liner": validOneLiner,
  "valid-override": validOverride,
};

/** These are warnings in eslint-plugin-jest too. */
const WARNINGS = ["expect-expect", "no-disabled-tests"];

const recommended: Linter.Config = {
  name: "jest-behaves/recommended",
  // With `files`, ESLint would start to lint TypeScript files in a project that has no parser for them.
  ignores: ["**/*", "!**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}"],
  languageOptions: {
    globals: Object.fromEntries([...LIBRARY_GLOBALS, ...JEST_GLOBALS.keys()].map((each) => [each, "readonly"])),
  },
  processor: "jest-behaves/no-false-alarms",
  rules: Object.fromEntries(
    Object.keys(rules).map((rule) => [`jest-behaves/${rule}`, WARNINGS.includes(rule) ? "warn" : "error"]),
  ),
};

/**
 * The ESLint plugin. It reports the slips that no run can see, and teaches the linter about tables,
 * shared groups and lazy values. Add `behaves.configs.recommended` to the list in `eslint.config.mjs`.
 *
 * @remarks
 * - It works on ESLint 9 and 10, for JavaScript and TypeScript, with or without eslint-plugin-jest.
 * - It needs no type information, and looks at one file at a time.
 * - Names are resolved by scope, through imports and renames. Your own `given`, `where` or `subject` is left alone.
 * - `import` and `require` both give this object.
 * - It loads nothing into a test run.
 *
 * @example
 * ```ts
 * import { Linter } from "eslint";
 * import behaves from "jest-behaves/eslint";
 *
 * const code = `const user = given("user", () => null); it("exists", () => expect(user).toBeTruthy());`;
 * const [report] = new Linter().verify(code, [behaves.configs.recommended], "user.test.js");
 *
 * expect(report?.message).toBe("`user` is a function that gives the value. Call it: `user()`.");
 * ```
 */
const behaves: {
  /** The package's name and version, by which ESLint keys its cache. */
  meta: NonNullable<ESLint.Plugin["meta"]>;
  /** Every rule, by its name without the prefix `jest-behaves/`. Each has a page in `docs/rules`. */
  rules: Record<string, Rule.RuleModule>;
  /** The processor that removes other plugins' false alarms, for the rule `no-false-alarms`. */
  processors: Record<string, Linter.Processor>;
  /** Ready-made configurations. */
  configs: {
    /**
     * Declares the library's globals and Jest's, and turns on every rule, for JavaScript and TypeScript files.
     *
     * @remarks
     * `expect-expect` and `no-disabled-tests` are warnings, and the other rules are errors.
     *
     * It sets a processor, and ESLint runs only one for a file. If another plugin has one for your
     * source files, as angular-eslint does, give this configuration `files` that name your tests.
     */
    recommended: Linter.Config;
  };
} = {
  meta: { name, version },
  rules,
  processors: { "no-false-alarms": { meta: { name: "jest-behaves/no-false-alarms", version }, ...falseAlarmFilter } },
  configs: { recommended },
};

recommended.plugins = { "jest-behaves": behaves };

export = behaves;
