import { CallSite } from "../base/errors/call-site";
import { misuse } from "../base/errors/misuse";
import { print } from "../base/text/print";
import { withOrigin } from "../failures/origin";
import { behaveLike } from "../groups/include";
import { include, titleOf } from "../groups/inclusion";
import { addDescribe, requireCollecting, withModes, type Mode } from "../jest/circus";
import { branchesAt, type Branch } from "./branches";
import { badLine, readLines, type Line } from "./lines";
import type { CheckedLines, DeclareScenarios, ScenarioLines } from "./types";

interface Scenarios {
  /**
   * Combines shared groups, one combination a line: any number of contexts, and then the examples that must hold in them.
   *
   * @example
   * ```ts
   * const role = given("role", () => "nobody");
   *
   * sharedContext("signed in", () => given(role, () => "reader"));
   * sharedContext("with role", (name: string) => given(role, () => name));
   * sharedExamples("an editor", () => it("may edit", () => expect(role()).toBe("admin")));
   * sharedExamples("a visitor", () => it("may not edit", () => expect(role()).not.toBe("admin")));
   *
   * scenarios([
   *   ["a visitor"],
   *   ["signed in", "a visitor"],
   *   ["signed in", ["with role", "admin"], "an editor"],
   * ]);
   * ```
   *
   * @remarks
   * - An item is the name or the handle of a group. `[group, ...args]` passes arguments.
   * - Each item but the last opens a `describe` of its name. The last goes to {@link itBehavesLike}.
   * - Lines that begin alike share those `describe`s, and no line affects another. Object arguments count as alike
   *   only if they are one object.
   * - A failure gives the scenario's number and line.
   *
   * @throws If there are no lines, or a line is empty, is no list, or repeats another.
   * @throws If the last group of a line adds no test.
   * @throws For all that {@link itBehavesLike} throws for.
   */
  <const Lines extends ScenarioLines>(lines: Lines & NoInfer<CheckedLines<Lines>>): void;
  /** The same, and runs only these scenarios, as `describe.only` does. */
  only: DeclareScenarios;
  /** The same, and skips these scenarios, as `describe.skip` does. */
  skip: DeclareScenarios;
}

/** Combines shared groups, one combination a line: any number of contexts, and then the examples that must hold in them. */
export const scenarios: Scenarios = withModes((mode) => (...args: unknown[]) => {
  requireCollecting("scenarios");
  if (args.length > 1) {
    throw misuse(`scenarios takes one list of lines, but got ${args.length} arguments. Put them in one list.`);
  }
  const call = new CallSite();
  declareFrom(0, readLines(args[0], call), call, mode);
});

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
