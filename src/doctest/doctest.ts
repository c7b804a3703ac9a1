import { isThenable } from "../base/async/eventually";
import { CallSite } from "../base/errors/call-site";
import { placeOf } from "../base/errors/frames";
import { requireOptions, requireText, wrongArgument } from "../base/errors/misuse";
import { load } from "../base/modules/load";
import { isList, isObject } from "../base/objects/type-checks";
import { portablePath } from "../base/paths/display";
import { resolveFromCaller, pathAliasesOf } from "../base/paths/resolve";
import { oneLine } from "../base/text/print";
import { withOrigin, type Origin } from "../failures/origin";
import { addDescribe, addTest, requireCollecting, testFile } from "../jest/circus";
import { readDocumentedFile } from "./find/documented-file";
import { ExampleRun } from "./run/example-run";

export interface DoctestOptions {
  /** More names for the examples to use. They win over the file's exports. */
  scope?: object;
  /** Fails an example that checks nothing, and reads `// Returns: 4`, `// Output: 4` and `// Result: 4` as claims. */
  requireClaims?: boolean;
}

/**
 * Declares a test for each `@example` block of a source file, with the file's exports in scope, or
 * for each `js` or `ts` fence of a Markdown page that holds a claim or an `expect`. A relative path
 * starts at the calling file.
 *
 * @example no-doctest
 * doctest("../src/money.ts");
 * doctest("../README.md", { scope: { Money } });
 */
export function doctest(path: string, options: DoctestOptions = {}): void {
  requireCollecting("doctest");
  requireText("doctest", "the path of a source file or a Markdown page", path);
  requireOptions("doctest", options, ["scope", "requireClaims"]);
  const { scope = {}, requireClaims = false } = options;
  if (typeof requireClaims !== "boolean")
    throw wrongArgument("doctest", "true or false as `requireClaims`", requireClaims);
  if (!isObject(scope) || isList(scope) || isThenable(scope)) {
    throw wrongArgument("doctest", "an object of names and values as its `scope`", scope);
  }
  const site = new CallSite();
  const file = readDocumentedFile(resolveFromCaller(site, path, testFile), requireClaims);
  const spellings = pathAliasesOf(file.path);
  addDescribe(titleOf(file.path), () => {
    for (const example of file.examples) {
      const run = new ExampleRun(file, example, scope, requireClaims);
      const written = { file: file.path, line: example.line, column: 1 };
      const origin: Origin = {
        site,
        explain: () => `Example at ${placeOf(written)}`,
        codeFrame: () => run.position,
        written: () => written,
        isChosenBy: (asked, line = example.line) =>
          line >= example.line && line <= example.lastLine && spellings().includes(asked),
      };
      withOrigin(origin, () => {
        addTest(oneLine(example.title), () => run.run());
      });
    }
  });
}

/** The way from the test file, without the steps up: the same on every machine. */
function titleOf(file: string): string {
  const steps = portablePath(load("node:path").dirname(testFile()), file).split("/");
  return oneLine(steps.filter((step) => step !== "..").join("/"));
}
