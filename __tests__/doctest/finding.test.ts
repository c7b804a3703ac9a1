import { examplesInSource } from "../../src/doctest/doc-comments";
import type { Example } from "../../src/doctest/example";
import { examplesInMarkdown } from "../../src/doctest/markdown";

/** Each example's lines of code, numbered, or its flaw. */
const shown = (examples: Example[]) =>
  examples.map(({ code, flaw }) =>
    flaw
      ? `${flaw.line}: ${flaw.message}`
      : code.split("\n").flatMap((text, at) => (text.trim() ? `${at + 1} ${text}` : [])),
  );
const comment = (...lines: string[]) => ["/**", ...lines.map((line) => ` * ${line}`), " */", ""].join("\n");
const inComment = (...lines: string[]) => shown(examplesInSource(comment(...lines), true));
const titlesIn = (source: string) => examplesInSource(source, true).map(({ title }) => title);

describe("in doc comments", () => {
  it("takes each block up to the next tag", () => {
    const found = inComment("See the @example below.", "@example", "  a", "    b", "@returns c", "@example d");
    expect(found).toEqual([["4 a", "5   b"], ["7 d"]]);
  });

  it("finds a tag in a comment of one line, and in one without stars", () => {
    const source = "/** Doubles. @example f(1) // => 2*/\n/**\n  @example\n  g()\n*/";
    expect(shown(examplesInSource(source, false))).toEqual([["1 f(1) // => 2"], ["4 g()"]]);
  });

  it("looks only at doc comments", () => {
    expect(titlesIn("const a = `/** @example 1 */`; /* @example 2 */ // @example 3")).toEqual([]);
  });

  it("takes only the fences of a block that has some", () => {
    const lines = [
      "@example",
      "Say:",
      "```ts",
      "@sealed",
      "a",
      "```",
      "```sh",
      "ls",
      "```",
      "Then `// => 1`:",
      "~~~",
      "b",
    ];
    expect(inComment(...lines, "~~~", "@see c")).toEqual([["5 @sealed", "6 a", "13 b"]]);
  });

  it("leaves a caption out of the code", () => {
    expect(inComment("@example <caption>Two", "lines</caption>", "a")).toEqual([["4 a"]]);
    expect(inComment("@example", "<caption>Fenced</caption>", "```", "a", "```")).toEqual([["5 a"]]);
  });

  it("leaves out what is marked no-doctest", () => {
    expect(inComment("@example no-doctest", "a", "@example", "```js no-doctest", "b", "```")).toEqual([]);
  });

  it.each([
    [["@example", "```", "a", "```", "b // => 1"], "6: This claim is outside the example's fences"],
    [["@exmaple", "a // => 1"], "2: Nothing would run the block under @exmaple"],
    [["@Example", "a"], "2: Nothing would run the block under @Example"],
    [["@example", "a", "@sealed", "b // => 1"], "5: This claim is under @sealed, which ends the example above it"],
  ])("refuses a claim that no example would hold: %j", (lines, message) => {
    expect(inComment(...lines).at(-1)).toContain(message);
  });

  it.each([
    ["JSX", "const a = <b>/** @example no */</b>;", false],
    ["TSX", "const a: B = <b />;", true],
    ["Flow", "function f(a: ?{| b: 1 |}) {}", false],
    ["decorators", "@a export class B { constructor(@c() d: E) {} }", true],
    ["a sloppy script", "with (a) return 010;", false],
  ])("reads a file with %s", (_, code, isTypeScript) => {
    expect(shown(examplesInSource(`/** @example yes*/\n${code}`, isTypeScript))).toEqual([["1 yes"]]);
  });
});

describe("the title of an @example", () => {
  it.each([
    ["# export async function twice() {}", "twice"],
    ["# export const twice = 1;", "twice"],
    ["# export default class Money {}", "Money"],
    ["# export default twice;", "twice"],
    ["# export interface Money {}", "Money"],
    ["# exports.twice = () => 1;", "twice"],
    ["# module.exports = function twice() {};", "twice"],
    ["# Money.prototype.add = () => 1;", "Money.add"],
    ["export class Money { a = 1; # static add() {} }", "Money.add"],
    ["const money = { # 'add up': 1 };", "money.add up"],
    ["module.exports = { # twice() {} };", "twice"],
    ["# import 'a';", "example"],
    ["#", "example"],
  ])("for %s is %s", (source, title) => {
    expect(titlesIn(source.replace("#", "/** @example 1 */"))).toEqual([title]);
  });

  it.each([
    [["@example <caption>With zero</caption>", "f()"]],
    [["@example With zero", "f()"]],
    [["@example With zero", "```", "f()", "```"]],
  ])("ends in its caption: %j", (lines) => {
    expect(titlesIn(`${comment(...lines)}function f() {}`)).toEqual(["f: With zero"]);
  });
});

describe("in Markdown", () => {
  const inFence = (info: string, code: string) => examplesInMarkdown(`\`\`\`${info}\n${code}\n\`\`\``).length;

  it.each(["js", "ts", "JavaScript", "typescript", "mjs", "cts", "jsx", "tsx", "js title=a.js", "ts{1,3}"])(
    "takes a %s fence",
    (info) => expect(inFence(info, "1 // => 1")).toBe(1),
  );

  it.each(["", "json", "text", "js no-doctest", "ts file=a.ts no-doctest fails"])("leaves a %j fence out", (info) => {
    expect(inFence(info, "1 // => 1")).toBe(0);
  });

  it.each(["expect(1).toBe(1)", "f() // throws", "1 // -> 1", "f(... // => 1", "f(... // -> 1", "expect(...)"])(
    "takes a fence with %s",
    (code) => expect(inFence("js", code)).toBe(1),
  );

  it.each(["f()", "f(...)", "f('// => 1', 'expect(1)')", "[1].map((a) => a) // expect(it)"])(
    "leaves out a fence with only %s",
    (code) => expect(inFence("js", code)).toBe(0),
  );

  it("finds fences in lists and quotes, but not in comments or other fences", () => {
    const fence = (margin: string) => ["```js", "1 // => 1", "```"].map((line) => margin + line);
    const page = [
      "- a",
      ...fence("  "),
      "",
      ...fence("> "),
      "<!--",
      ...fence(""),
      "-->",
      "````md",
      ...fence(""),
      "````",
    ];
    expect(shown(examplesInMarkdown(page.join("\n")))).toEqual([["3 1 // => 1"], ["7 1 // => 1"]]);
  });

  it("finds fences right under a tag, and indented ones", () => {
    const page = "<Tab>\n```js\n1 // => 1\n```\n</Tab>\n\n!!! note\n\n    ```js\n    2 // => 2\n    ```\n";
    expect(shown(examplesInMarkdown(page))).toEqual([["3 1 // => 1"], ["10 2 // => 2"]]);
  });

  it("titles a fence by the heading above it", () => {
    const fence = "```js\n1 // => 1\n```\n";
    const examples = examplesInMarkdown(`---\ntitle: a\n---\n${fence}# One\n## Two \`b\`\n${fence}`);
    expect(examples.map(({ title }) => title)).toEqual(["example", "Two `b`"]);
  });
});
