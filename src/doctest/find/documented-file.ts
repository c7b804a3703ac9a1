import { misuse, misuseAt } from "../../base/errors/misuse";
import { readIfPresent } from "../../base/paths/access";
import { shortPath } from "../../base/paths/display";
import { isTypeScriptFile, parseSource } from "../../base/syntax/parse";
import { findInSource } from "./doc-comments";
import type { Findings } from "../example";
import { findInMarkdown } from "./markdown";

export interface DocumentedFile extends Findings {
  readonly path: string;
  readonly lines: readonly string[];
  /** Whether it is a module that can be loaded. */
  readonly hasExports: boolean;
}

const MARKDOWN = /\.(?:md|mdx|markdown)$/i;

/** Reads a source file or a Markdown page that has at least one example. */
export function readDocumentedFile(path: string, readsLabels: boolean): DocumentedFile {
  const text = textOf(path);
  const isMarkdown = MARKDOWN.test(path);
  const findings = isMarkdown ? findInMarkdown(text, readsLabels) : parseAndFind(path, text);
  if (findings.examples.length === 0) {
    const wanted = isMarkdown
      ? "a js or ts fence with a `// => value` claim or an `expect`"
      : "an @example block to a /** doc comment */";
    throw misuse(`doctest found no examples to run in ${shortPath(path)}. Add ${wanted}, or remove this call.`);
  }
  return { ...findings, path, lines: text.split("\n"), hasExports: !isMarkdown && !/\.d\.[cm]?ts$/.test(path) };
}

function textOf(path: string): string {
  const text = readIfPresent("doctest", path)?.toString("utf8");
  if (text !== undefined) return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  throw misuse(
    `doctest cannot find ${shortPath(path)}. Give the file's whole name; a relative path starts at the calling file.`,
  );
}

function parseAndFind(file: string, text: string): Findings {
  const parsed = parseSource(text, isTypeScriptFile(file));
  if ("tree" in parsed) return findInSource(parsed, isTypeScriptFile(file));
  const message = `doctest reads JavaScript, TypeScript and Markdown, and cannot read ${shortPath(file)}.`;
  throw misuseAt({ file, line: parsed.line, column: 1 }, `${message} It does not parse: ${parsed.reason}.`);
}
