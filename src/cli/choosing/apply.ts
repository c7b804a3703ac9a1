// The set-up file that the command adds to each project when there is a choice to make.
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
import { offeredChoice, sendAnswer, type Choice } from "./choice";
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
  sendAnswer({
    file,
    chosen: chosen.length,
    lines: found.flatMap(({ text, tests }) => (tests.length > 0 ? text : [])),
    tags: tags.length > 0 ? [...new Set(all.flatMap(tagsOf))] : [],
    gone: [...(failedNames ?? [])].filter((name) => !declared.has(name)),
  });
}

/** Tests of one full name count their snapshots together, so one of them alone would take the other's. */
function withNamesakes(chosen: Scope[], all: Scope[]): Set<Scope> {
  const names = new Set(chosen.map(fullNameOf));
  return new Set(names.size === 0 ? [] : all.filter((test) => names.has(fullNameOf(test))));
}

const choice = offeredChoice();
const { stackTraceLimit } = Error;
// A test is found by the calls that led to it, however many they are.
if (choice.lines.length > 0) Error.stackTraceLimit = Infinity;
beforeTestsRun(() => {
  if (Error.stackTraceLimit === Infinity) Error.stackTraceLimit = stackTraceLimit;
  apply(choice);
});
