// The setup file that the command adds to each project when there is a choice to make. Jest can filter
// tests only by name, so this waits until the file has declared them all, and skips those not chosen.
import { tagsOf } from "../../around/tags";
import {
  beforeTestsRun,
  fullNameOf,
  ignoreFocus,
  isFilteredOut,
  skipAllBut,
  testFile,
  testsIn,
  type Scope,
} from "../../jest/circus";
import { receiveChoice, sendReport } from "./channel";
import type { Choice } from "./choice";
import { testsAt } from "./lines";

function apply({ lines, wholeFiles, tags, failed }: Choice): void {
  const [file, all] = [testFile(), testsIn()];
  const found = lines.map((line) => ({ text: line.text, tests: testsAt(line, all) }));
  const atLines = new Set(found.flatMap(({ tests }) => tests));
  const isWhole = lines.length === 0 || (atLines.size === 0 && wholeFiles.includes(file));
  const failures = failed ? (failed[file] ?? []) : "all";
  const failedNames = failures === "all" ? undefined : new Set(failures);
  if (!isWhole || failedNames) ignoreFocus();

  const hasTags = (test: Scope): boolean => {
    const own = tags.length > 0 ? tagsOf(test) : [];
    return tags.every((either) => either.some(({ name, isWanted }) => own.includes(name) === isWanted));
  };
  const chosen = (isWhole ? all : [...atLines]).filter(
    (test) => hasTags(test) && (failedNames?.has(fullNameOf(test)) ?? true) && !isFilteredOut(test),
  );
  skipAllBut(withNamesakes(chosen, all));

  const declared = new Set(failedNames && all.map(fullNameOf));
  sendReport({
    file,
    chosen: chosen.length,
    lines: found.flatMap(({ text, tests }) => (tests.length > 0 ? text : [])),
    tags: tags.length > 0 ? [...new Set(all.flatMap(tagsOf))] : [],
    gone: [...(failedNames ?? [])].filter((name) => !declared.has(name)),
  });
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
