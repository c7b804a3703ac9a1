import { readDocumentedFile } from "../../src/doctest/find/documented-file";
import { fileWith } from "../support/files";
import { examplesIn, findingsIn, shown } from "./found";

const comment = (...lines: string[]) => ["/**", ...lines.map((line) => ` * ${line}`), " */", ""].join("\n");
const inComment = (...lines: string[]) => shown(examplesIn(comment(...lines), true));
const titlesIn = (source: string) => examplesIn(source, true).map(({ title }) => title);

describe("in doc comments", () => {
  it("takes each block up to the next tag", () => {
    const found = inComment("See the @example below.", "@example", "  a", "    b", "@returns c", "@example d");
    expect(found).toEqual([["4 a", "5   b"], ["7 d"]]);
  });

  it("finds a tag in a comment of one line, and in one without stars", () => {
    const source = "/** Doubles. @example f(1) // => 2*/\n/**\n  @example\n  g()\n*/";
    expect(shown(examplesIn(source, false))).toEqual([["1 f(1) // => 2"], ["4 g()"]]);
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
    expect(shown(examplesIn(`/** @example yes*/\n${code}`, isTypeScript))).toEqual([["1 yes"]]);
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

it("takes the star off the start of a line, and no other", () => {
  const [example] = examplesIn("/**\n *@example\n   2 * 3 // => 6\n *1\n * @returns x\n */", false);
  expect([
    example?.code.split("\n").map((line) => line.trim()),
    example?.codeLine,
    example?.line,
    example?.lastLine,
  ]).toEqual([["", "2 * 3 // => 6", "1"], 2, 2, 4]);
});

it("does not take an assigned text for a name", () => {
  expect(examplesIn('/** @example 1 */\nmodule.exports = "text";', false)[0]?.title).toBe("example");
});

it.each([
  ["a.d.ts", false],
  ["a.d.mts", false],
  ["a.d.ts.js", true],
])("knows whether %s can be loaded", (name, hasExports) => {
  expect(readDocumentedFile(fileWith(name, "/** @example 1 */"), false).hasExports).toBe(hasExports);
});

describe("a claim in a fence that is not run", () => {
  const uncheckedIn = (...lines: string[]) => findingsIn(comment(...lines), true).uncheckedClaims;
  const fence = (info: string) => [`\`\`\`${info}`, "a", "b // => 1", "```"];

  it("is found in the description, under another tag and in another language", () => {
    expect(uncheckedIn("Use it so:", ...fence("ts"))).toEqual([5]);
    expect(uncheckedIn("@remarks", ...fence(""))).toEqual([5]);
    expect(uncheckedIn("@example", ...fence("ts"), ...fence("typscript"))).toEqual([9]);
  });

  it("is not found where it is marked, or run", () => {
    expect(uncheckedIn(...fence("ts no-doctest"), "@example no-doctest", ...fence("text"))).toEqual([]);
    expect(uncheckedIn("@example", ...fence(""))).toEqual([]);
  });
});
