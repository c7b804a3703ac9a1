import { print } from "../../base/text/print";
import { nearest } from "../../base/text/suggest";
import { ExampleError } from "../example";
import { parseValue } from "./parse";

/** What `// throws` asks of an error. With neither field, any error will do. */
export interface ExpectedError {
  readonly className?: string | undefined;
  readonly message?: string | RegExp;
}

export type CommentKind = "equals" | "throws" | "near miss" | "prose";

const ARROW_LIKE = /^(?:[-=~–—]+ ?>|>|[→⇒⟶⟹⇨➔➜➞↦]|={1,3}(?!=)(?!.*=$))/u;
const VERB_AND_ERROR = /^(\p{L}+):?\s+(?:with\s+)?(?:an?\s+|new\s+)?(?:[A-Z]\w*)?(?:Error|Exception)\b/u;

/** What a comment is, from the text after its `//`. */
export function kindOfComment(comment: string): CommentKind {
  const text = comment.trim();
  if (text.startsWith("=>")) return "equals";
  if (/^throws(?![\w-])/.test(text)) return "throws";
  const bare = text.replace(/^[/*#!\s]+/, "");
  return ARROW_LIKE.test(bare) || isNearlyThrows(bare) ? "near miss" : "prose";
}

function isNearlyThrows(comment: string): boolean {
  const text = comment.replace(/^(?:should|will|must)\s+/i, "");
  if (/^throws?(?:$|\s+["'/])/i.test(text)) return true;
  const [, verb] = VERB_AND_ERROR.exec(text) ?? [];
  return (
    verb !== undefined && (/^(?:raise|reject)s?$/i.test(verb) || nearest(verb, ["throws", "throw"], 1) !== undefined)
  );
}

/** For text that cannot be parsed as code: whether a line seems to end in a claim, or a near miss of one. */
export function seemsToClaim(line: string): boolean {
  const [, ...comments] = line.split(/\/[/*]/);
  return comments.some((comment) => kindOfComment(comment) !== "prose");
}

/** For text that is not run: whether a line has a claim, and no mere near miss. */
export function hasClaim(line: string): boolean {
  return /(?<![:"'`])\/[/*]\s*(?:=>|throws(?![\w-]))/.test(line);
}

export function nearMiss(comment: string, line: number): ExampleError {
  return new ExampleError(
    `The comment ${print(comment.trim())} looks like a claim, but nothing would check it. ` +
      "Write `// => value` or `// throws ErrorClass`, or reword the comment.",
    line,
  );
}

/** Reads `throws`, then a class name, a message, or both. */
export function readExpectedError(comment: string, line: number): ExpectedError {
  const text = comment.trim().slice("throws".length).trim();
  const [name = "", className] = /^(?:[\w$]+\.)*(\p{Lu}[\p{ID_Continue}$]*)/u.exec(text) ?? [];
  const rest = text.slice(name.length).trim();
  if (rest === "") return { className };
  const written = className !== undefined && rest.startsWith(":") ? rest.slice(1).trim() : undefined;
  const message = literalIn(written ?? rest) ?? written;
  if (message) return { className, message };
  throw new ExampleError(
    `The claim ${print(comment.trim())} does not say what is thrown. Write \`// throws RangeError\`, ` +
      '`// throws RangeError: part of the message`, `// throws "part of the message"` or `// throws /pattern/`.',
    line,
  );
}

function literalIn(text: string): string | RegExp | undefined {
  const literal = parseValue(text);
  if (literal?.type === "StringLiteral") return literal.value;
  try {
    return literal?.type === "RegExpLiteral" ? new RegExp(literal.pattern, literal.flags) : undefined;
  } catch {
    // The parser does not look inside a pattern.
    return undefined;
  }
}
