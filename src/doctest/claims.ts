import type { Parsed } from "../base/syntax/parse";
import { nodesIn, spanOf, type Comment, type Node, type Span } from "../base/syntax/walk";
import { print } from "../base/text/print";
import { kindOfComment, nearMiss, readThrown, type Thrown } from "./claim-text";
import { Flaw } from "./example";
import { parseExample, parseValue } from "./parsing";

/** A comment that says what an expression gives or throws. */
export type Claim = Span & { readonly subject: Node } & ({ readonly value: string } | { readonly thrown: Thrown });

interface Value {
  readonly node: Node;
  readonly value: string;
  /** Where its last comment ends. */
  readonly end: number;
}

const CLAIM_START = /\/\/[ \t]*(?:=>|throws\b)/g;

/**
 * Parses an example so that a claim ends its statement. Without semicolons, a next line that
 * starts with `[` or `(` would otherwise continue the expression.
 */
export function parseWithClaims(code: string, isTypeScript: boolean): Parsed {
  const parseEndingAt = (places: number[]): Parsed =>
    parseExample([0, ...places].map((from, index) => code.slice(from, places[index])).join(";"), isTypeScript);
  const places = Array.from(code.matchAll(CLAIM_START), ({ index }) => index).filter(
    (place) => !code.slice(0, place).trimEnd().endsWith(";"),
  );
  try {
    const parsed = parseEndingAt(places);
    const commentStarts = new Set(parsed.comments.map(({ start }) => start));
    // The others are inside a string or another comment, which must stay as it is.
    const real = places.filter((place, before) => commentStarts.has(place + before + 1));
    return real.length === places.length ? parsed : parseEndingAt(real);
  } catch {
    return parseExample(code, isTypeScript);
  }
}

/** Every claim of an example. A comment that looks like one and cannot be checked is a `Flaw`. */
export function claimsIn(parsed: Parsed): Claim[] {
  const subjects = new Map(nodesIn(parsed.tree).flatMap((node) => subjectOf(node).map((it) => [spanOf(it).end, it])));
  const claims: Claim[] = [];
  let [codeEnd, commentEnd] = [0, 0];
  for (const [index, comment] of parsed.comments.entries()) {
    const span = spanOf(comment);
    for (let at = commentEnd; at < span.start; at++) if (!/[\s;]/.test(parsed.code.charAt(at))) codeEnd = at + 1;
    commentEnd = span.end;
    const kind = kindOfComment(comment.value);
    const previous = claims.at(-1);
    if (kind === "prose" || span.end <= (previous?.end ?? 0)) continue;
    if (kind === "near miss") throw nearMiss(comment.value, span.line);
    const subject = subjects.get(codeEnd);
    if (!subject || subject === previous?.subject) throw withoutSubject(comment, subject !== undefined);
    const said = kind === "throws" ? { thrown: readThrown(comment.value, span.line) } : readValue(parsed, index);
    claims.push({ ...span, subject, ...said });
  }
  return claims;
}

/** The expression that a claim after this statement is about. */
function subjectOf(node: Node): Node[] {
  if (node.type === "ExpressionStatement") return [node.expression];
  if (node.type === "Directive") return [node.value];
  if (node.type === "ReturnStatement") return node.argument ? [node.argument] : [];
  if (node.type !== "VariableDeclaration" || node.declarations.length > 1) return [];
  return node.declarations.flatMap(({ init }) => init ?? []);
}

function withoutSubject(comment: Comment, isSecond: boolean): Flaw {
  const problem = isSecond
    ? "follows another claim. Give each claim an expression of its own."
    : "has no expression to check. Put it after a whole expression statement, a `return` or the declaration of one variable.";
  return new Flaw(`The claim ${print(comment.value.trim())} ${problem}`, spanOf(comment).line);
}

/** The value that starts at `offset` in a comment, and goes on through the comments below until it is complete. */
export function valueIn({ code, comments, plugins }: Parsed, first: number, offset: number): Value | undefined {
  const claim = comments[first] as Comment;
  let [text, end] = [claim.value.slice(offset), spanOf(claim).end];
  for (let index = first + 1; ; index++) {
    const node = parseValue(text.trimEnd().replace(/;$/, ""), plugins);
    // `// => 1, 2` would check only the 2.
    if (node?.type === "SequenceExpression") return undefined;
    if (node) return { node, value: text.slice(spanOf(node).start, spanOf(node).end), end };
    const next = comments[index];
    if (!next || !/^[ \t]*\n[ \t]*$/.test(code.slice(end, spanOf(next).start))) return undefined;
    [text, end] = [`${text}\n${next.value.replace(/^ /, "")}`, spanOf(next).end];
  }
}

function readValue(parsed: Parsed, index: number): Omit<Value, "node"> {
  const claim = parsed.comments[index] as Comment;
  const said = valueIn(parsed, index, claim.value.indexOf("=>") + "=>".length);
  if (said) return { value: said.value, end: said.end };
  throw new Flaw(
    `The claim ${print(claim.value.trim())} needs one value after the arrow, written as code: ` +
      '`// => "text"`, `// => [1, 2]`. Put any remark behind a second `//`.',
    spanOf(claim).line,
  );
}
