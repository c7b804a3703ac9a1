import { shortPath } from "../base/paths/display";
import { print } from "../base/text/print";
import { didYouMean } from "../base/text/suggest";
import type { FileOutcome } from "../jest/process";
import type { Arguments } from "./arguments";
import type { ChoiceReport } from "./choosing/choice";
import type { LineTarget } from "./test-files";

/** What came back from the test files of a run. */
export interface RunResult {
  readonly outcomes: FileOutcome[];
  readonly reports: ChoiceReport[];
}

const FILTERED = "Each test is left out by a tag, a line, --failed, -t or an .only.";

/** A sentence for each line that declares no test, or else one if the lines and tags together chose none. */
export function whyNothingIsChosen(args: Arguments, targets: LineTarget[], result: RunResult): string[] {
  const { lines, tags } = args;
  const declaring = new Set(result.reports.flatMap((report) => report.declaringLines));
  const idle = targets.filter(({ line }) => !declaring.has(line.text));
  if (idle.length > 0) return idle.map((target) => `${target.line.text} chooses no test. ${whyIdle(target, result)}`);
  if (result.reports.some(({ chosen }) => chosen > 0) || lines.length + tags.length === 0) return [];

  const options = tags.map((either) => `--tag ${either.map((tag) => (tag.isWanted ? "" : "~") + tag.name).join()}`);
  const reason = result.outcomes.length === 0 ? "This run has no test file." : unknownTags(args, result).join(" ");
  return [`${[...lines.map(({ text }) => text), ...options].join(" ")} chooses no test. ${reason || FILTERED}`];
}

function whyIdle({ line, testFiles, excluded }: LineTarget, { outcomes }: RunResult): string {
  if (excluded) {
    const file = shortPath(excluded.file) + (excluded.file === line.file ? "" : ", which reads it");
    const reason = `it is not a test file (see ${excluded.options.join(", ")}), and no test file imports it`;
    return `The configuration leaves out ${file}: ${reason}.`;
  }
  const wanted = new Set(testFiles);
  const tried = outcomes.filter(({ file }) => wanted.has(file));
  const crashed = tried.find(({ hasCrashed }) => hasCrashed);
  if (crashed) return `It may be because ${shortPath(crashed.file)} failed outside its tests.`;
  if (tried.length === 0 && wanted.size > 0) return "The other arguments leave out each test file that could use it.";
  return "Give a line inside a test, a describe, a row or a case, in a file that the tests use.";
}

/** A sentence for each line and each tag that added nothing to a run which did choose tests. */
export function unusedParts(args: Arguments, result: RunResult): string[] {
  const choosing = new Set(result.reports.flatMap((report) => report.choosingLines));
  const filtered = args.lines.filter(({ text }) => !choosing.has(text));
  return [...filtered.map(({ text }) => `${text} chooses no test. ${FILTERED}`), ...unknownTags(args, result)];
}

function unknownTags({ tags }: Arguments, { reports }: RunResult): string[] {
  const known = new Set(reports.flatMap((report) => report.tags));
  const unknown = tags.flat().filter(({ name, isWanted }) => isWanted && !known.has(name));
  return unknown.map(({ name }) => `No test of this run has the tag ${print(name)}.${didYouMean(name, known)}`);
}

/** Says so if a file ran its tests without having looked at the choice. */
export function whyChoiceWasIgnored({ outcomes, reports }: RunResult, jestVersion: string): string[] {
  const reported = new Set(reports.map(({ file }) => file));
  const ignoring = outcomes.find(({ file, ran }) => ran.length > 0 && !reported.has(file));
  if (!ignoring) return [];
  return [
    `${shortPath(ignoring.file)} ran without regard to the choice. Its project has a runner other than jest-circus, ` +
      `which --ignoreProjects can leave out, or this release does not support Jest ${jestVersion}.`,
  ];
}
