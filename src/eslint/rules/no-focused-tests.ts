import { reportMode } from "./modes";
import { defineRule } from "./rule";

export const noFocusedTests = defineRule({
  description: "Disallow focused tables, rows, inclusions, one-liners, scenarios and spec words",
  hasSuggestions: true,
  messages: {
    call: "`.only` keeps the file's other tests from running. Remove it before you commit.",
    row: "`$only` keeps the other rows from running. Remove it before you commit.",
    removeCall: "Remove `.only`.",
    removeMark: "Unmark the row.",
  },
  check: (file, context) => reportMode(file, context, "only"),
});
