import { shortPath } from "../base/paths/display";
import { print } from "../base/text/print";
import { didYouMean } from "../base/text/suggest";
import type { FileOutcome } from "../jest/process";
import type { Arguments } from "./arguments";
import type { ChoiceReport } from "./choosing/choice";

/** Why the lines and tags chose nothing, if they did. */
export function whyNothingIsChosen({ lines, tags }: Arguments, reports: readonly ChoiceReport[]): string[] {
  const used = new Set(reports.flatMap((report) => report.lines));
  const idle = lines.filter(({ text }) => !used.has(text));
  if (idle.length > 0) {
    const advice = "Give a line inside a test, a describe, a row or a case, in a file that the tests use.";
    return idle.map(({ text }) => `${text} chooses no test. ${advice}`);
  }
  if (reports.some(({ chosen }) => chosen > 0) || lines.length + tags.length === 0) return [];
  const options = tags.map((either) => `--tag ${either.map((tag) => (tag.isWanted ? "" : "~") + tag.name).join()}`);
  const reason =
    unknownTags({ tags }, reports).join(" ") || "Each test is left out by a tag, a line, --failed, -t or an .only.";
  return [`${[...lines.map(({ text }) => text), ...options].join(" ")} chooses no test. ${reason}`];
}

/** A sentence for each wanted tag that no test has. */
export function unknownTags({ tags }: Pick<Arguments, "tags">, reports: readonly ChoiceReport[]): string[] {
  const known = new Set(reports.flatMap((report) => report.tags));
  const unknown = tags.flat().filter(({ name, isWanted }) => isWanted && !known.has(name));
  return unknown.map(({ name }) => `No test of this run has the tag ${print(name)}.${didYouMean(name, known)}`);
}

/** Says so if a file ran its tests without having looked at the choice. */
export function whyChoiceWasIgnored(outcomes: FileOutcome[], reports: ChoiceReport[], version: string): string[] {
  const reported = new Set(reports.map(({ file }) => file));
  const ignoring = outcomes.find(({ file, ran }) => ran.length > 0 && !reported.has(file));
  if (!ignoring) return [];
  return [
    `${shortPath(ignoring.file)} ran without regard to the choice. Its project has a runner other than jest-circus, ` +
      `which --ignoreProjects can leave out, or this release does not support Jest ${version}.`,
  ];
}
