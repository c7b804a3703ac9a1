// The setup file that the command adds to each project when there is a choice to make. Jest can filter
// tests only by name, so this waits until the file has declared them all, and skips those not chosen.
import { tagsOf } from "../../around/tags";
import {
  beforeTestsRun,
  fullNameOf,
  ignoreFocus,
  isFilteredOut,
  skipAllBut,
  skipOthersInBulk,
  testFile,
  testsIn,
  type Scope,
} from "../../jest/circus";
import { receiveChoice, sendReport } from "./channel";
import type { Choice, Failures } from "./choice";
import { testsAt } from "./lines";

function apply({ lines, wholeFiles, tags, failed }: Choice): void {
  const [file, all] = [testFile(), testsIn()];
  const found = lines.map((line) => ({ text: line.text, tests: testsAt(line, all) }));
  const atLines = new Set(found.flatMap(({ tests }) => tests));
  const ignoresLines = lines.length === 0 || (atLines.size === 0 && wholeFiles.includes(file));
  if (!ignoresLines || failed) ignoreFocus();

  const { needsRerun, gone } = rerunOf(failed ? (failed[file] ?? []) : "all", all);
  const hasTags = (test: Scope): boolean => {
    const own = tags.length > 0 ? tagsOf(test) : [];
    return tags.every((either) => either.some(({ name, isWanted }) => own.includes(name) === isWanted));
  };
  const isWanted = (test: Scope): boolean => hasTags(test) && needsRerun(test) && !isFilteredOut(test);
  const chosen = withNamesakes((ignoresLines ? all : [...atLines]).filter(isWanted), all);
  skipAllBut(chosen);
  skipOthersInBulk(chosen);

  const linesWith = (accepts: (test: Scope) => boolean): string[] =>
    found.filter(({ tests }) => tests.some(accepts)).map(({ text }) => text);
  sendReport({
    file,
    chosen: chosen.size,
    isWhole: chosen.size === all.length,
    declaringLines: linesWith(() => true),
    choosingLines: linesWith((test) => chosen.has(test)),
    tags: tags.length > 0 ? [...new Set(all.flatMap(tagsOf))] : [],
    gone,
  });
}

/** A failed test whose name is gone may have been renamed to any other, so then every test needs a rerun. */
function rerunOf(failures: Failures, all: Scope[]): { needsRerun: (test: Scope) => boolean; gone: string[] } {
  if (failures === "all") return { needsRerun: () => true, gone: [] };
  const [failed, declared] = [new Set(failures), new Set(all.map(fullNameOf))];
  const gone = failures.filter((name) => !declared.has(name));
  return { needsRerun: (test) => gone.length > 0 || failed.has(fullNameOf(test)), gone };
}

/** Tests with one full name share a snapshot counter. Run alone, the second would use the first one's snapshot. */
function withNamesakes(chosen: Scope[], all: Scope[]): Set<Scope> {
  const names = new Set(chosen.map(fullNameOf));
  return new Set(names.size === 0 ? [] : all.filter((test) => names.has(fullNameOf(test))));
}

const choice = receiveChoice();
const { stackTraceLimit } = Error;
// A line is matched against the stack at which each test was declared, so no frame may be cut off.
if (choice.lines.length > 0) Error.stackTraceLimit = Infinity;
beforeTestsRun(() => {
  if (Error.stackTraceLimit === Infinity) Error.stackTraceLimit = stackTraceLimit;
  apply(choice);
});
