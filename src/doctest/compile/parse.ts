import type { ParserOptions } from "@babel/parser";
import type { Expression } from "@babel/types";
import { load } from "../../base/modules/load";
import { dialectsOf, parseAs, type Dialect, type Parsed } from "../../base/syntax/parse";
import { ExampleError, type Example } from "../example";

/** With parentheses as nodes, an expression's range includes them. */
const MODULE: ParserOptions = { sourceType: "module", createParenthesizedExpressions: true };

/** Only the legacy grammar takes decorators of parameters, and only the standard one takes them after `export`. */
const DECORATORS = ["decorators-legacy", "decorators"] as const;
const NEWER_SYNTAX: Dialect = ["decoratorAutoAccessors", ["importAttributes", { deprecatedAssertSyntax: true }]];

export type Code = Pick<Example, "code" | "codeLine" | "isTypeScript">;

const CLAIM_START = /\/\/[ \t]*(?:=>|throws\b)/g;

/**
 * Parses an example with a semicolon added before each claim. In code without semicolons, a next
 * line that starts with `[` or `(` would otherwise continue the expression that the claim is about.
 */
export function parseExample({ code, codeLine, isTypeScript }: Code): Parsed {
  const parseEndingAt = (offsets: number[]): Parsed => {
    const ended = [0, ...offsets].map((from, index) => code.slice(from, offsets[index])).join(";");
    const options = { ...MODULE, attachComment: false, allowUndeclaredExports: true, startLine: codeLine };
    const dialects = DECORATORS.flatMap((decorators) =>
      dialectsOf(isTypeScript).map((plugins) => [...plugins, decorators, ...NEWER_SYNTAX]),
    );
    const result = parseAs(dialects, ended, options);
    if ("tree" in result) return result;
    throw new ExampleError(`This example does not parse: ${result.reason}.`, result.line);
  };
  const offsets = Array.from(code.matchAll(CLAIM_START), ({ index }) => index).filter(
    (offset) => !code.slice(0, offset).trimEnd().endsWith(";"),
  );
  try {
    const parsed = parseEndingAt(offsets);
    const commentStarts = new Set(parsed.comments.map(({ start }) => start));
    // A match inside a string or another comment is no claim, and must not get a semicolon.
    const real = offsets.filter((offset, added) => commentStarts.has(offset + added + 1));
    return real.length === offsets.length ? parsed : parseEndingAt(real);
  } catch {
    return parseEndingAt([]);
  }
}

/** The expression that `text` is, if it is one. */
export function parseValue(text: string, plugins: Dialect = []): Expression | undefined {
  try {
    return load("@babel/parser").parseExpression(text, { ...MODULE, plugins: [...plugins] });
  } catch {
    return undefined;
  }
}
