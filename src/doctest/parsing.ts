import type { ParserOptions } from "@babel/parser";
import type { Expression } from "@babel/types";
import { load } from "../base/modules/load";
import { dialectsOf, parseAs, parseSource, type Dialect, type Parsed, type Unparsed } from "../base/syntax/parse";
import { Flaw } from "./example";

/** With brackets as nodes, an expression's range includes them. */
const MODULE: ParserOptions = { sourceType: "module", createParenthesizedExpressions: true };

export function parseExample(code: string, isTypeScript: boolean): Parsed {
  const options = { ...MODULE, attachComment: false, allowUndeclaredExports: true };
  return orFlaw("This example", parseAs(dialectsOf(isTypeScript), code, options));
}

export function parseDocumentedFile(code: string, isTypeScript: boolean): Parsed {
  return orFlaw("It", parseSource(code, isTypeScript));
}

function orFlaw(what: string, result: Parsed | Unparsed): Parsed {
  if ("tree" in result) return result;
  throw new Flaw(`${what} does not parse: ${result.reason}.`, result.line);
}

/** The expression that `text` is, if it is one. */
export function parseValue(text: string, plugins: Dialect = []): Expression | undefined {
  try {
    return load("@babel/parser").parseExpression(text, { ...MODULE, plugins: [...plugins] });
  } catch {
    return undefined;
  }
}
