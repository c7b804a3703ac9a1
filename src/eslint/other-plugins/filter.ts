// A configuration cannot change another plugin's rule, only turn it off, which would lose its reports
// on plain code. So a processor removes the false ones afterwards. A processor sees no syntax tree,
// so a rule hands it over: ESLint runs the two in one synchronous step for each file.
import type { Linter, Rule, SourceCode } from "eslint";
import { lintedFile } from "../analysis/linted-file";
import type { Node } from "../analysis/syntax";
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
  const node = file && sourceCode.getNodeByRangeIndex(sourceCode.getIndexFromLoc({ line, column: column - 1 }));
  return judge && file && node ? judge(file, node as Node, messageId) : false;
}
