import type { Rule } from "eslint";
import { nearest } from "../../base/text/suggest";
import type { LintedFile } from "../analysis/linted-file";
import { keyOf, parentOf, textOf, type FunctionNode, type Node } from "../analysis/syntax";
import { columnsOf, marksWithoutDollar } from "../analysis/tables";
import { defineRule } from "./rule";

export const validColumns = defineRule({
  description: "Require a table's tests and titles to name its columns, and its marks to have their `$`",
  hasSuggestions: true,
  messages: {
    unknown: "No row has the column `{{name}}`, so it is always `undefined`. The columns are {{columns}}.",
    unlisted: "`{{name}}` is not among the `fields`, so it is always `undefined`. The fields are {{columns}}.",
    inTitle: "No row has the column `{{name}}`, so the title shows it as it is. Did you mean `{{meant}}`?",
    otherSyntax: "A table's title shows `{{name}}` as it is. Name a column instead, as in `:{{example}}`.",
    wholeRow: "`{{name}}` is the whole row, not the column of that name. Write `({ {{name}} })`.",
    mark: "`{{name}}` is an ordinary column, which nothing reads. The mark is `${{name}}`.",
    destructure: "Take the column from the row.",
    addDollar: "Make it the mark.",
    rename: "Read the column `{{meant}}`.",
  },
  check(file, context) {
    for (const { node, source } of file.callsOf("Table.it", "Table.describe")) {
      const columns = columnsOf(file, source);
      const [title] = node.arguments;
      if (title) checkTitle(context, title, columns ?? []);
      // A function with a name may serve other tables too.
      const body = file.bodyOf(node);
      if (!columns || !body || parentOf(body) !== node) continue;
      const reads = columnReadsIn(file, body);
      const isFromFile = source && file.calls.get(source)?.name === "where.file";
      if (reads.some((read) => columns.includes(keyOf(read) ?? "")) || !reportWholeRow(file, context, body, columns)) {
        for (const read of reads) checkRead(context, read, columns, isFromFile ? "unlisted" : "unknown");
      }
    }
    for (const node of marksWithoutDollar(file)) {
      const name = keyOf(node) ?? "";
      const fix: Rule.ReportFixer = (fixer) => fixer.replaceText(node, `$${name}: true`);
      context.report({ node, messageId: "mark", data: { name }, suggest: [{ messageId: "addDollar", fix }] });
    }
  },
});

/** Reports `(n) => ...` where `({ n }) => ...` was meant, and says whether it did. */
function reportWholeRow(file: LintedFile, context: Rule.RuleContext, body: FunctionNode, columns: string[]): boolean {
  const [node] = body.params;
  if (node?.type !== "Identifier" || node.name === "row" || !columns.includes(node.name)) return false;
  const isBare = file.sourceCode.getTokenAfter(node)?.value === "=>";
  const fix: Rule.ReportFixer = (fixer) => fixer.replaceText(node, isBare ? `({ ${node.name} })` : `{ ${node.name} }`);
  context.report({
    node,
    messageId: "wholeRow",
    data: { name: node.name },
    suggest: [{ messageId: "destructure", fix }],
  });
  return true;
}

/** The fields of the row's pattern that have no default, or the members that are read from the row. */
function columnReadsIn(file: LintedFile, body: FunctionNode): Node[] {
  const [row] = body.params;
  if (row?.type === "ObjectPattern") {
    return row.properties.filter((each) => each.type === "Property" && each.value.type !== "AssignmentPattern");
  }
  return (file.parameterOf(body, 0)?.references ?? []).flatMap(({ identifier }) => {
    const parent = parentOf(identifier as Node);
    return parent?.type === "MemberExpression" && parent.object === identifier ? parent : [];
  });
}

function checkRead(context: Rule.RuleContext, node: Node, columns: string[], messageId: string): void {
  const name = keyOf(node);
  if (name === undefined || columns.includes(name) || name in Object.prototype) return;
  const meant = nearest(name, columns);
  const suggest: Rule.SuggestionReportDescriptor[] = [];
  if (meant !== undefined && /^[a-z_$][\w$]*$/i.test(meant)) {
    const textIn = (part: Node): string => context.sourceCode.getText(part);
    const text =
      node.type === "Property"
        ? `${meant}: ${textIn(node.value)}`
        : textIn(node).replace(/\.[^.]*$|\[.*\]$/, `.${meant}`);
    suggest.push({ messageId: "rename", data: { meant }, fix: (fixer) => fixer.replaceText(node, text) });
  }
  const data = { name, columns: columns.map((each) => `\`${each}\``).join(", ") };
  context.report({ node, messageId, data, suggest });
}

/** A title may hold any text, such as `/users/:id`, so only a word of its own that is close to a column counts. */
function checkTitle(context: Rule.RuleContext, node: Node, columns: string[]): void {
  const title = textOf(node) ?? "";
  const placeholders = Array.from(title.matchAll(/(?<![\w/])[:$]([a-z_]\w*)/gi), ([, name = ""]) => name);
  for (const name of placeholders.filter((each) => each.length > 2 && !columns.includes(each))) {
    const meant = nearest(name, columns, 1);
    if (meant !== undefined) context.report({ node, messageId: "inTitle", data: { name, meant } });
  }
  const [printf] = /(?<![\w%])%[sdifjop](?!\w)/.exec(title) ?? [];
  const interpolated = columns.find((column) => title.includes(`\${${column}}`));
  const name = interpolated === undefined ? printf : `\${${interpolated}}`;
  if (name && placeholders.length === 0) {
    context.report({ node, messageId: "otherSyntax", data: { name, example: interpolated ?? columns[0] ?? "column" } });
  }
}
