// A configuration cannot change another plugin's rule, only turn it off, which would lose its reports
// on plain code. So a processor removes the false ones afterwards. A processor sees no syntax tree,
// so a rule hands it over: ESLint runs the two in one synchronous step for each file.
import type { Linter, Rule, SourceCode } from "eslint";
import { lintedFile } from "../analysis/linted-file";
import { endOf, startOf, type Node } from "../analysis/syntax";
import { FALSE_ALARMS } from "./false-alarms";

let linted: SourceCode | undefined;

export const noFalseAlarms: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Keep other plugins from reporting right use of the library", recommended: true },
    schema: [],
    messages: {},
  },
  create({ sourceCode }) {
    linted = sourceCode;
    return {};
  },
};

export const falseAlarmFilter = {
  supportsAutofix: true,
  preprocess(text: string): string[] {
    linted = undefined;
    return [text];
  },
  postprocess(messages: Linter.LintMessage[][]): Linter.LintMessage[] {
    const sourceCode = linted;
    linted = undefined;
    return messages.flat().filter((message) => !sourceCode || !isFalseAlarm(sourceCode, message));
  },
} satisfies Linter.Processor;

function isFalseAlarm(sourceCode: SourceCode, { ruleId, messageId, line, column }: Linter.LintMessage): boolean {
  const judge = FALSE_ALARMS.get(ruleId ?? "");
  const file = judge && lintedFile(sourceCode);
  if (!judge || !file) return false;
  return judge(file, innermostAt(sourceCode, sourceCode.getIndexFromLoc({ line, column: column - 1 })), messageId);
}

/** ESLint's `getNodeByRangeIndex` does the same, but is too slow for a file with many reports. */
function innermostAt(sourceCode: SourceCode, offset: number, node: Node = sourceCode.ast): Node {
  const holdsOffset = (child: Node | null | undefined): boolean =>
    !!child && startOf(child) <= offset && offset < endOf(child);
  for (const key of sourceCode.visitorKeys[node.type] ?? []) {
    const children = Reflect.get(node, key) as Node | Node[] | undefined;
    const child = Array.isArray(children) ? children.find(holdsOffset) : children;
    if (child && holdsOffset(child)) return innermostAt(sourceCode, offset, child);
  }
  return node;
}
