import type { Rule } from "eslint";
import type { MemberExpression } from "estree";
import type { LintedFile } from "../analysis/linted-file";
import { endOf, keyOf, parentOf, startOf, type Node } from "../analysis/syntax";
import { rowsMarked } from "../analysis/tables";

/** Reports each `.only` and `$only`, or each `.skip` and `$skip`, and suggests removing it. */
export function reportMode(file: LintedFile, context: Rule.RuleContext, mode: "only" | "skip"): void {
  if (!file.sourceCode.text.includes(mode)) return;
  const members = new Set([...file.calls.values()].map((call) => call.mode).filter((node) => keyOf(node) === mode));
  for (const member of members as Set<MemberExpression>) {
    const opening = file.sourceCode.getTokenBefore(member.property);
    const fix: Rule.ReportFixer = (fixer) => fixer.removeRange([startOf(opening ?? member), endOf(member)]);
    context.report({ node: member.property, messageId: "call", suggest: [{ messageId: "removeCall", fix }] });
  }
  for (const cell of rowsMarked(file, `$${mode}`)) {
    const field = parentOf(cell);
    const node = field?.type === "Property" ? field : cell;
    const fix: Rule.ReportFixer = (fixer) =>
      node === cell ? fixer.replaceText(cell, "false") : fixer.removeRange(rangeWithComma(file, node));
    context.report({ node, messageId: "row", suggest: [{ messageId: "removeMark", fix }] });
  }
}

function rangeWithComma({ sourceCode }: LintedFile, field: Node): [number, number] {
  const [before, after] = [sourceCode.getTokenBefore(field), sourceCode.getTokenAfter(field)];
  if (before?.value === ",") return [before.range[0], endOf(field)];
  const next = after?.value === "," && sourceCode.getTokenAfter(after, { includeComments: true });
  return [startOf(field), next ? startOf(next) : endOf(field)];
}
