import { parseSource, type Parsed } from "../../src/base/syntax/parse";
import type { Example } from "../../src/doctest/example";
import { findInSource } from "../../src/doctest/find/doc-comments";
import { findInMarkdown } from "../../src/doctest/find/markdown";

export const findingsIn = (source: string, isTypeScript: boolean) =>
  findInSource(parseSource(source, isTypeScript) as Parsed, isTypeScript);
export const examplesIn = (source: string, isTypeScript: boolean) => findingsIn(source, isTypeScript).examples;
export const examplesInMarkdown = (page: string) => findInMarkdown(page).examples;

/** Each example's lines of code, numbered, or its error. */
export const shown = (examples: Example[]) =>
  examples.map(({ code, codeLine, error }) =>
    error
      ? `${error.line}: ${error.message}`
      : code.split("\n").flatMap((text, at) => (text.trim() ? `${at + codeLine} ${text}` : [])),
  );
