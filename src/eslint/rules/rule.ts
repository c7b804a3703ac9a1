import type { Rule } from "eslint";
import { lintedFile, type LintedFile } from "../analysis/linted-file";

interface RuleDefinition {
  readonly description: string;
  /** The reports, and the words of the suggestions. */
  readonly messages: Record<string, string>;
  readonly hasSuggestions?: boolean;
  readonly schema?: Rule.RuleMetaData["schema"];
  check(file: LintedFile, context: Rule.RuleContext): void;
}

/** A rule that looks at the shared analysis of a file, and so adds no work for each node. */
export function defineRule(definition: RuleDefinition): Rule.RuleModule {
  const { description, messages, hasSuggestions = false, schema = [] } = definition;
  return {
    meta: { type: "problem", docs: { description, recommended: true }, messages, hasSuggestions, schema },
    create: (context) => ({
      Program() {
        const file = lintedFile(context.sourceCode);
        if (file) definition.check(file, context);
      },
    }),
  };
}
