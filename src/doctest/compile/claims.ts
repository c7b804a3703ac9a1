import type { Parsed } from "../../base/syntax/parse";
import { nodesIn, spanOf, type Comment, type Node, type Span } from "../../base/syntax/walk";
import { print } from "../../base/text/print";
import { kindOfComment, nearMiss, readExpectedError, type ExpectedError } from "./claim-text";
import { ExampleError } from "../example";
import { parseValue } from "./parse";

/** A comment that says what an expression gives or throws. */
export type Claim = Span & { readonly expression: Node } & (
    { readonly value: string } | { readonly thrown: ExpectedError }
  );

interface ClaimedValue {
  readonly node: Node;
  readonly value: string;
  /** Where its last comment ends. */
  readonly end: number;
}

/** Every claim of an example. A comment that looks like one and cannot be checked throws an `ExampleError`. */
export function claimsIn(parsed: Parsed): Claim[] {
  const expressions = new Map(
    nodesIn(parsed.tree).flatMap((node) => claimableExpression(node).map((it) => [spanOf(it).end, it])),
  );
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
    const expression = expressions.get(codeEnd);
    if (!expression || expression === previous?.expression) throw withoutExpression(comment, expression !== undefined);
    const claimed =
      kind === "throws" ? { thrown: readExpectedError(comment.value, span.line) } : readValue(parsed, index);
    claims.push({ ...span, expression, ...claimed });
  }
  return claims;
}

/** The expression that a claim after this statement is about. */
function claimableExpression(node: Node): Node[] {
  if (node.type === "ExpressionStatement") return [node.expression];
  if (node.type === "Directive") return [node.value];
  if (node.type === "ReturnStatement") return node.argument ? [node.argument] : [];
  if (node.type !== "VariableDeclaration" || node.declarations.length > 1) return [];
  return node.declarations.flatMap(({ init }) => init ?? []);
}

function withoutExpression(comment: Comment, isSecond: boolean): ExampleError {
  const problem = isSecond
    ? "follows another claim. Give each claim an expression of its own."
    : "has no expression to check. Put it after a whole expression statement, a `return` or the declaration of one variable.";
  return new ExampleError(`The claim ${print(comment.value.trim())} ${problem}`, spanOf(comment).line);
}

/** The value that starts at `offset` in a comment, and goes on through the comments below until it is complete. */
export function valueIn({ code, comments, plugins }: Parsed, first: number, offset: number): ClaimedValue | undefined {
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

function readValue(parsed: Parsed, index: number): Omit<ClaimedValue, "node"> {
  const claim = parsed.comments[index] as Comment;
  const claimed = valueIn(parsed, index, claim.value.indexOf("=>") + "=>".length);
  if (claimed) return { value: claimed.value, end: claimed.end };
  throw new ExampleError(
    `The claim ${print(claim.value.trim())} needs one value after the arrow, written as code: ` +
      '`// => "text"`, `// => [1, 2]`. Put any remark behind a second `//`.',
    spanOf(claim).line,
  );
}
