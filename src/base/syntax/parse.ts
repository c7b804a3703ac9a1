import type { ParserOptions, ParserPlugin } from "@babel/parser";
import type { Comment, File } from "@babel/types";
import { messageOf } from "../errors/amend";
import { load } from "../modules/load";
import { getOrCreate, sharedState } from "../modules/state";

export interface Parsed {
  readonly code: string;
  readonly tree: File;
  readonly comments: readonly Comment[];
  readonly plugins: readonly ParserPlugin[];
}

/** Why code does not parse, in the dialect that got furthest. */
export interface Unparsed {
  readonly reason: string;
  readonly line: number;
}

export type Dialect = readonly ParserPlugin[];

// `a < b > (c)` and `<T>x` mean different things in each dialect, so the likeliest is tried first.
const TYPESCRIPT: readonly Dialect[] = [["typescript"], ["typescript", "jsx"]];
const JSX: Dialect = ["jsx"];
const FLOW: Dialect = ["flow", "jsx"];
const JAVASCRIPT: readonly Dialect[] = [JSX, ...TYPESCRIPT];

const parsedFiles = sharedState("parsed files", () => new Map<string, File | undefined>());

export function isTypeScriptFile(path: string): boolean {
  return /\.[cm]?tsx?$/i.test(path);
}

export function dialectsOf(isTypeScript: boolean): readonly Dialect[] {
  return isTypeScript ? TYPESCRIPT : JAVASCRIPT;
}

/** The tree of a source file in JavaScript, TypeScript, JSX or Flow, parsed once. Nothing if it cannot be read or parsed. */
export function parseFile(path: string): File | undefined {
  return getOrCreate(parsedFiles, path, () => {
    try {
      const parsed = parseSource(load("node:fs").readFileSync(path, "utf8"), isTypeScriptFile(path));
      return "tree" in parsed ? parsed.tree : undefined;
    } catch {
      return undefined;
    }
  });
}

/** Parses a whole file's text, and accepts any syntax that one of the usual transforms would. */
export function parseSource(code: string, isTypeScript: boolean): Parsed | Unparsed {
  // Flow is slower to parse, and reads plain JavaScript differently only in a file that says `@flow`.
  const scripts = code.includes("@flow") ? [FLOW, ...JAVASCRIPT] : [JSX, FLOW, ...TYPESCRIPT];
  const dialects = isTypeScript ? TYPESCRIPT : scripts;
  const lenient = dialects.map((plugins): Dialect => [...plugins, "decorators", "decoratorAutoAccessors"]);
  return parseAs(lenient, code, { sourceType: "unambiguous", errorRecovery: true });
}

/** Parses `code` in the first of `dialects` that accepts it. */
export function parseAs(dialects: readonly Dialect[], code: string, options: ParserOptions): Parsed | Unparsed {
  let furthest: Unparsed = { reason: "", line: 0 };
  for (const plugins of dialects) {
    try {
      const tree = load("@babel/parser").parse(code, { ...options, plugins: [...plugins] }) as File;
      return { code, tree, comments: tree.comments ?? [], plugins };
    } catch (error) {
      const line = (error as { loc?: { line: number } }).loc?.line ?? 1;
      if (line > furthest.line) furthest = { reason: messageOf(error).replace(/\.? \(\d+:\d+\)$/, ""), line };
    }
  }
  return furthest;
}
