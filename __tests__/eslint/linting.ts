import Module from "node:module";
import path from "node:path";
import type { Linter, RuleTester } from "eslint";
import behaves from "../../src/eslint";

/** Node's own `require`, which loads ESLint and the parsers once for all test files. TEST_ESLINT names a project with another ESLint. */
const nodeRequire = (from: string) => (Object.getPrototypeOf(Module) as typeof Module).createRequire(from);
export const requireTool = nodeRequire(__filename);
export const requireWithEslint = nodeRequire(path.resolve(process.env.TEST_ESLINT ?? __dirname, "index.js"));
export const eslint: typeof import("eslint") = requireWithEslint("eslint");

// Outside the sandbox, it cannot see this file's globals.
Object.assign(eslint.RuleTester, { describe, it });

/** The reports on `code`, as "line rule". */
export function reportsOn(code: string, config: Linter.Config[], file = "a.test.js") {
  return new eslint.Linter()
    .verify(code, config, file)
    .map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`);
}

/** A suggestion's id, and either the text that replaces the reported code or the edit that it makes. */
type Suggestion = [id: string, result: string | [from: string, to: string]];

/** Wrong code in which « and » surround what is reported, the report's id or whole text, and its suggestion. */
type Wrong = [code: string, report: string, suggestion?: Suggestion];

interface Cases {
  /** Lines above each case. */
  prelude?: string;
  options?: unknown[];
  isTypeScript?: boolean;
  right: string[];
  wrong: Wrong[];
}

export function testRule(name: string, { prelude = "", options = [], isTypeScript, right, wrong }: Cases) {
  const invalid = wrong.map(([marked, report, suggestion]): RuleTester.InvalidTestCase => {
    const [before = "", reported = "", after = ""] = `${prelude}\n${marked}`.split(/[«»]/);
    const code = before + reported + after;
    const [start, end] = [before, before + reported].map((text) => text.split("\n"));
    const [messageId, result] = suggestion ?? [];
    const output = typeof result === "string" ? before + result + after : code.replace(...(result ?? ["", ""]));
    const error = {
      ...(report.includes(" ") ? { message: report } : { messageId: report }),
      line: start.length,
      column: start.at(-1).length + 1,
      endColumn: end.at(-1).length + 1,
      suggestions: suggestion ? [{ messageId, output }] : [],
    };
    return { name: marked, code, options, errors: [error] };
  });
  const valid = right.map((code) => ({ name: code, code: `${prelude}\n${code}`, options }));
  const languageOptions = isTypeScript ? { parser: requireTool("typescript-eslint").parser } : {};
  new eslint.RuleTester({ languageOptions }).run(name, behaves.rules[name], { valid, invalid });
}
