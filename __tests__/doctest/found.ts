import { parseSource, type Parsed } from "../../src/base/syntax/parse";
import type { Example } from "../../src/doctest/example";
import { examplesInSource } from "../../src/doctest/find/doc-comments";

export const examplesIn = (source: string, isTypeScript: boolean) =>
  examplesInSource(parseSource(source, isTypeScript) as Parsed, isTypeScript);

/** Each example's lines of code, numbered, or its error. */
export const shown = (examples: Example[]) =>
  examples.map(({ code, error }) =>
    error
      ? `${error.line}: ${error.message}`
      : code.split("\n").flatMap((text, at) => (text.trim() ? `${at + 1} ${text}` : [])),
  );
