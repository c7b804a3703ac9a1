import { misuse, misuseAt } from "../../base/errors/misuse";
import { readIfPresent } from "../../base/paths/access";
import { shortPath } from "../../base/paths/display";
import { isTypeScriptFile, parseSource } from "../../base/syntax/parse";
import { examplesInSource } from "./doc-comments";
import type { Example } from "../example";
import { examplesInMarkdown } from "./markdown";

export interface DocumentedFile {
  readonly path: string;
  readonly lines: readonly string[];
  readonly examples: readonly Example[];
  /** Whether it is a module that can be loaded. */
  readonly hasExports: boolean;
}

const MARKDOWN = /\.(?:md|mdx|markdown)$/i;

/** Reads a source file or a Markdown page that has at least one example. */
export function readDocumentedFile(path: string, readsLabels: boolean): DocumentedFile {
  const text = textOf(path);
  const isMarkdown = MARKDOWN.test(path);
  const examples = isMarkdown ? examplesInMarkdown(text, readsLabels) : sourceExamples(path, text);
  if (examples.length === 0) {
    const wanted = isMarkdown
      ? "a js or ts fence with a `// => value` claim or an `expect`"
      : "an @example block to a /** doc comment */";
    throw misuse(`doctest found no examples to run in ${shortPath(path)}. Add ${wanted}, or remove this call.`);
  }
  return { path, lines: text.split("\n"), examples, hasExports: !isMarkdown && !/\.d\.[cm]?ts$/.test(path) };
}

function textOf(path: string): string {
  const text = readIfPresent("doctest", path)?.toString("utf8");
  if (text !== undefined) return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  throw misuse(
    `doctest cannot find ${shortPath(path)}. Give the file's whole name; a relative path starts at the calling file.`,
  );
}

function sourceExamples(file: string, text: string): Example[] {
  const parsed = parseSource(text, isTypeScriptFile(file));
  if ("tree" in parsed) return examplesInSource(parsed, isTypeScriptFile(file));
  const message = `doctest reads JavaScript, TypeScript and Markdown, and cannot read ${shortPath(file)}.`;
  throw misuseAt({ file, line: parsed.line, column: 1 }, `${message} It does not parse: ${parsed.reason}.`);
}
