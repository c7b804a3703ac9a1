import { callsExpect } from "../compile/calls";
import { kindOfComment, seemsToClaim } from "../compile/claim-text";
import { parseWithLabels } from "../compile/labels";
import { parseExample } from "../compile/parse";
import type { Example, Findings } from "../example";
import { fencesIn, firstClaimsIn } from "./fences";

/** The `js` and `ts` fences that check something, each titled by the heading above it. */
export function findInMarkdown(markdown: string, readsLabels = false): Findings {
  const fences = fencesIn(markdown);
  const examples = fences
    .filter(({ language }) => language === "js" || language === "ts")
    .map(({ start, end, content, language, heading }) => ({
      title: heading || "example",
      line: start + 1,
      lastLine: end,
      code: content,
      codeLine: start + 2,
      isTypeScript: language === "ts",
    }))
    .filter((example) => checksSomething(example, readsLabels));
  const notRun = fences.filter(({ language }) => language === "unstated" || language === "other");
  return { examples, uncheckedClaims: firstClaimsIn(notRun, 1) };
}

function checksSomething(example: Example, readsLabels: boolean): boolean {
  try {
    const { comments, tree } = (readsLabels ? parseWithLabels : parseExample)(example);
    return comments.some(({ value }) => kindOfComment(value) !== "prose") || callsExpect(tree);
  } catch {
    // A fence need not parse. One that seems to check something becomes an example, which then fails.
    const { code } = example;
    if (readsLabels && /\/\/\s*(?:returns|output|result):/i.test(code)) return true;
    return /\bexpect\s*[(<]/.test(code) || code.split("\n").some(seemsToClaim);
  }
}
