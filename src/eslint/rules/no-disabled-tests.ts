import { reportMode } from "./modes";
import { defineRule } from "./rule";

export const noDisabledTests = defineRule({
  description: "Disallow skipped tables, rows, inclusions, one-liners, scenarios and spec words",
  hasSuggestions: true,
  messages: {
    call: "`.skip` keeps these tests from running. Remove it, or give the reason with `mark.skip`.",
    row: "`$skip` keeps this row from running. Remove it, or give the reason with `mark.skip`.",
    removeCall: "Remove `.skip`.",
    removeMark: "Unmark the row.",
  },
  check: (file, context) => reportMode(file, context, "skip"),
});
