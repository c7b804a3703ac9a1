import { CallSite } from "../base/errors/call-site";
import { misuse } from "../base/errors/misuse";
import { print } from "../base/text/print";
import { withOrigin } from "../failures/origin";
import { behaveLike } from "../groups/include";
import { include, titleOf } from "../groups/inclusion";
import { addDescribe, requireCollecting, withModes, type Mode } from "../jest/circus";
import { branchesAt, type Branch } from "./branches";
import { badLine, readLines, type Line } from "./lines";
import type { DeclareScenarios } from "./types";

/**
 * Declares one scenario a line. Each item but the last is a shared context, and opens a `describe`
 * of its name; the last goes to `itBehavesLike`. `[group, ...args]` passes arguments.
 *
 * @example
 * scenarios([
 *   ["signed out", "a refusal"],
 *   ["signed in", ["with role", "admin"], "a success"],
 * ]);
 */
export const scenarios: DeclareScenarios & Record<"only" | "skip", DeclareScenarios> = withModes(
  (mode) =>
    (...args: unknown[]) => {
      requireCollecting("scenarios");
      if (args.length > 1) {
        throw misuse(`scenarios takes one list of lines, but got ${args.length} arguments. Put them in one list.`);
      }
      const call = new CallSite();
      declareFrom(0, readLines(args[0], call), call, mode);
    },
);

/** Names are looked up a level at a time, since a context may define the groups that follow it. */
function declareFrom(depth: number, lines: readonly Line[], call: CallSite, mode?: Mode): void {
  for (const branch of branchesAt(depth, lines)) {
    if (branch.isLast) {
      declareEnding(branch, mode);
      continue;
    }
    // A context that several lines share is reported at the call, not at one of those lines.
    const request = branch.lines.length > 1 ? { ...branch.request, site: call } : branch.request;
    const declareRest = (): void => declareFrom(depth + 1, branch.lines, call);
    addDescribe(titleOf(request), () => include(request, false, declareRest), mode);
  }
}

function declareEnding({ request, lines: [line] }: Branch, mode: Mode): void {
  const explain = (): string => `Scenario ${line.number} of ${String(line.site)}`;
  const problem = `ends with ${print(request.group.name)}, which adds no test, so it checks nothing.`;
  withOrigin({ site: line.site, explain }, () => {
    if (!behaveLike(request, mode)) throw badLine(line, `${problem} End it with shared examples.`);
  });
}
