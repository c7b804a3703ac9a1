import js from "@eslint/js";
import jest from "eslint-plugin-jest";
import { defineConfig, globalIgnores } from "eslint/config";
import behaves from "jest-behaves/eslint";
import typescript from "typescript-eslint";

const source = ["src/**/*.ts", "matchers/**/*.ts", "shared/**/*.ts", "setup.ts"];

export default defineConfig(
  globalIgnores(["build", "coverage", "reports", ".scratch", ".stryker-tmp"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["**/*.{js,cjs,mjs}"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
    languageOptions: {
      globals: {
        console: "readonly",
        process: "readonly",
        performance: "readonly",
        require: "readonly",
        exports: "readonly",
        module: "readonly",
      },
    },
  },
  {
    files: source,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["__tests__/**/*.ts", "docs/examples/**/*.ts"],
    extends: [jest.configs["flat/recommended"], behaves.configs.recommended],
    rules: {
      "jest/expect-expect": ["error", { assertFunctionNames: ["expect", "expect*", "fc.assert"] }],
      "jest/no-standalone-expect": [
        "error",
        { additionalTestBlockFunctions: ["beforeEach", "afterEach", "afterAll", "itIfTraced", "itIfTraced.each"] },
      ],
    },
  },
  {
    // These assert the types of expectations, and never run.
    files: ["__tests__/matching/fixtures/*.ts"],
    rules: {
      "jest/valid-expect": "off",
      "jest/no-standalone-expect": "off",
      "jest-behaves/no-disabled-tests": "off",
      "jest-behaves/no-focused-tests": "off",
      "jest-behaves/valid-one-liner": "off",
    },
  },
);
