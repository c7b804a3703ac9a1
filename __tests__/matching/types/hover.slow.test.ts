import ts from "typescript";
import { Project } from "../../support/project";

const source = `
  import { aggregateFailures, asExtension, defineMatcher, its, matchers, not, specify, step } from "jest-behaves";
  import type { MatchersOf } from "jest-behaves";
  /** Passes for an odd number. */
  export const beOdd = defineMatcher("toBeOdd", () => ({ match: (n: number, context) => context.check(n % 2, 1), describeReceived: () => "it" }));
  declare module "jest-behaves" {
    interface CustomMatchers extends MatchersOf<typeof import("./a")> {}
  }
  expect(1).toBeOdd();
  expect(1).to(not(beOdd()).and(matchers.be(1)));
  asExtension({ beEven: defineMatcher.value("beEven", () => ({ match: () => true })) });
  aggregateFailures(() => step("a", () => undefined));
  specify(1).toBe(1);
  its("a").toBe(1);`;

const project = new Project({ "a.ts": source });
const file = project.path("a.ts");
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCurrentDirectory: () => project.folder,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Node16, types: ["jest"] }),
  getScriptFileNames: () => [file],
  getScriptVersion: () => "1",
  getScriptSnapshot: (name) =>
    ts.sys.fileExists(name) ? ts.ScriptSnapshot.fromString(ts.sys.readFile(name)!) : undefined,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** What an editor shows for the first name in `text`. */
function hoverOver(text: string) {
  const info = service.getQuickInfoAtPosition(file, project.read("a.ts").indexOf(text) + 1);
  return { words: ts.displayPartsToString(info?.documentation), tags: info?.tags?.map(({ name }) => name) };
}

it.each([
  ["defineMatcher(", "Defines a matcher"],
  ["value(", "it registers nothing"],
  ["check(n", "it notes the reason with its path"],
  ["describeReceived:", "What the default messages call the value"],
  [".to(", "Checks the value with a matcher value"],
  ["not(", "The opposite of a matcher"],
  ["and(", "Passes if both"],
  ["matchers.be", "Every matcher that Jest knows"],
  ["asExtension(", "Turns matchers into the object"],
  ["aggregateFailures(", "then fails with all that failed"],
  ["step(", "In step"],
  ["specify(", "Declares a test of one value"],
  ["its(", "Declares a test of a part of the subject"],
])("shows a description and an example for %s", (text, words) => {
  expect(hoverOver(text)).toEqual({ words: expect.stringContaining(words), tags: expect.arrayContaining(["example"]) });
});

it("shows the comment on a user's own method", () => {
  expect(hoverOver("toBeOdd();").words).toBe("Passes for an odd number.");
});
