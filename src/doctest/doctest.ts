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
import { warn } from "../failures/warnings";
import { addDescribe, addTest, requireCollecting, testFile } from "../jest/circus";
import { readDocumentedFile } from "./find/documented-file";
import { ExampleRun } from "./run/example-run";

const UNCHECKED_CLAIM = {
  problem: "This claim is never checked, since doctest does not run its fence.",
  cure: "Mark the fence as js or ts, and in a doc comment put it under @example. Or add the word no-doctest after its language.",
};

/** The options of {@link doctest}. */
export interface DoctestOptions {
  /**
   * More names for the examples to use. They win over the file's exports. By default there are none.
   *
   * @example
   * ```ts
   * doctest("./greeting.md", { scope: { greet: (name: string) => `Hello, ${name}` } });
   *
   * it("keeps the name out of other tests", () => expect("greet" in globalThis).toBe(false));
   * ```
   */
  scope?: object;
  /**
   * Fails an example that checks nothing. Without it, such an example passes if it runs.
   *
   * @remarks
   * - An example checks something if it has a claim, runs an `expect` or calls `assert`.
   * - In Markdown, a fence with no claim and no `expect` is still no example.
   * - The option also makes claims of `// Returns: 4`, `// Output: 4` and `// Result: 4`. A literal must
   *   follow: a number, a string, `null`, or a list or an object of those. `// Returns: the sum` stays a remark.
   *
   * @defaultValue `false`
   */
  requireClaims?: boolean;
}

/**
 * Turns the examples in a source file's doc comments, or in a Markdown page, into tests.
 * An example states its results in comments, called claims: `split(100, 3); // => [34, 33, 33]`.
 *
 * @remarks
 * **Claims.** A claim is a comment about the expression before it, on the same line or below it.
 *
 * - `// => [1, 2]`: it equals the value, by `toEqual`. The value is code, so it may use variables and
 *   matchers. It may go on through the comments below. A remark goes behind a second `//`.
 * - `// throws`: it throws.
 * - `// throws RangeError`: it throws an error that has this name, or whose class or a parent class has.
 * - `// throws RangeError: too few`: it throws such an error, with this text in its message.
 * - `// throws "too few"` and `// throws /few/`: the message has the text, or matches the pattern.
 *
 * A claim may follow an expression statement, a `return` or the declaration of one variable. Inside a
 * block or a function, it is checked each time that it runs. It ends its statement, so semicolons are
 * optional. `//=> 8` is a claim too, and so is an arrow in a block comment. A bare `// 8` is a remark.
 *
 * After `console.log(x)`, or `info`, `debug`, `warn` or `error`, a claim is about `x`. Only
 * `// => undefined` is about the call itself.
 *
 * These fail the example, since each would otherwise pass unchecked:
 *
 * - a claim that never runs, such as one in a function that nothing calls;
 * - a false claim whose error the example catches;
 * - a claim in the middle of an expression, or after any other kind of statement;
 * - a claim about a promise that has no `await`;
 * - a near miss, such as `// -> 8`, `// = 8` or `// Throws TypeError`;
 * - a `ReferenceError`, which a misspelt name gives, under any claim but `// throws ReferenceError`;
 * - code that does not parse.
 *
 * **Examples in a source file.** Each `@example` block of a doc comment is one, up to the next tag.
 *
 * - Its title is what the comment documents, such as `Money.add`, and then any caption.
 * - A caption is a `<caption>` element, or capitalised words after the tag.
 * - In a block that has fences, the fences are the code and the rest is prose. A claim in that prose fails.
 * - Put code with decorators in a fence, since they otherwise read as tags.
 * - A misspelt tag, such as `@exmaple`, fails.
 *
 * **Examples in a page.** In a `.md`, `.mdx` or `.markdown` file, each `js` or `ts` fence that holds a
 * claim or calls `expect` is one.
 *
 * - `jsx`, `tsx`, `mjs`, `cjs`, `mts`, `cts`, `javascript` and `typescript` fences count as well.
 * - A fence counts in a list or a quote, and indented under an MDX tag or an admonition. It does not
 *   count in an HTML comment.
 * - Its title is the heading above it.
 *
 * To leave an example out, put the word `no-doctest` in its fence's info string, or after its tag.
 * A claim in any other fence that is not run gets a warning. That is a fence in another language, a
 * page's fence with no language, or a doc comment's fence outside `@example`.
 *
 * The tests are in a `describe` named after the file's path from the test file, less any `../`.
 * An example with no name is called `example`, and a repeated title gets ` #2`. {@link mark} reaches
 * the tests by those titles.
 *
 * **What an example can use.** Each runs on its own inside a test. So the hooks around the call
 * apply, and an example cannot declare tests. These names are in scope, later ones winning:
 *
 * 1. The test environment's globals, and `expect`, `jest`, `require`, `__filename` and `__dirname`.
 * 2. The documented file's exports. A default export, or `module.exports` itself, goes by the name of
 *    its function or class.
 * 3. The fields of the `scope` option.
 * 4. The example's own imports and declarations.
 *
 * - TypeScript, JSX, `import`, import attributes and top-level `await` work. Types are removed, not checked.
 * - Decorators and `accessor` need the package `typescript`, version 5 or 6. The nearest `tsconfig.json`
 *   says whether decorators are the experimental kind. One on a parameter always is.
 * - A TypeScript `namespace` that holds code fails the example.
 * - Imports start at the documented file. They and the file itself load through Jest, so transforms,
 *   `moduleNameMapper`, mocks and coverage apply.
 * - The example's own code does not go through your transform, so `jest.mock` is not hoisted there.
 * - Under native ESM, modules load with `import`. A package with an ES and a CommonJS build gives its
 *   CommonJS one if jest-behaves cannot see it, as in a workspace's own `node_modules`.
 *
 * `withBehaves` makes watch mode follow the documented file.
 *
 * @param path - The source file or page, with its extension. A relative path starts at the calling file.
 * @param options - More names for the examples, and whether each must check something.
 * @throws If the file is missing, does not parse or has no example to run; if an option is unknown or
 * of the wrong kind; or if tests are already running.
 *
 * @example
 * ```ts
 * import { currentTest } from "jest-behaves";
 *
 * // The page has one fence with a claim, under the heading "Rounding".
 * doctest("./rounding.md");
 *
 * afterEach(() => expect(currentTest().titles).toEqual(["rounding.md", "Rounding"]));
 * ```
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
  for (const line of file.uncheckedClaims) warn({ at: { file: file.path, line, column: 1 }, ...UNCHECKED_CLAIM });
  const spellings = pathAliasesOf(file.path);
  addDescribe(titleOf(file.path), () => {
    for (const example of file.examples) {
      const run = new ExampleRun(file, example, scope, requireClaims);
      const position = { file: file.path, line: example.line, column: 1 };
      const origin: Origin = {
        site,
        explain: () => `Example at ${placeOf(position)}`,
        codeFrame: () => run.position,
        position: () => position,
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
