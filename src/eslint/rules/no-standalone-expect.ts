import type { LintedFile } from "../analysis/linted-file";
import type { Node } from "../analysis/syntax";
import { defineRule } from "./rule";

export const noStandaloneExpect = defineRule({
  description: "Disallow an `expect` that belongs to no test in a shared group or another of the library's blocks",
  messages: {
    standalone: "This `expect` runs while Jest collects tests, and belongs to none of them. Move it into an `it`.",
  },
  check(file, context) {
    for (const { node } of file.callsOf("Jest.expect", "Jest.expect.assertions", "Jest.expect.hasAssertions")) {
      if (isStandaloneInLibraryBlock(file, node)) context.report({ node, messageId: "standalone" });
    }
  },
});

export function isStandaloneInLibraryBlock(file: LintedFile, node: Node): boolean {
  return file.isBlock(file.runsIn(node)) && file.isInLibraryBlock(node);
}
