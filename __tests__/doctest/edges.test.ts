import { compile } from "../../src/doctest/compile";
import { examplesInSource } from "../../src/doctest/doc-comments";
import { readDocumentedFile } from "../../src/doctest/documented-file";
import { examplesInMarkdown } from "../../src/doctest/markdown";
import { fileWith } from "../support/files";
import { outcomeOf } from "./outcome";

it("keeps every line in its place around a claim of several lines", async () => {
  const code = "\n[1] // => [\n// 1,\n// ]\nnull.a;";
  expect(await outcomeOf(code)).toMatch(/^5: /);
  expect(await outcomeOf(code.replace("null.a;", "(() => {\n  null.a;\n})();"))).toMatch(/^6: /);
});

it("reads no label unless it is asked to", () => {
  expect(compile({ title: "", line: 1, lastLine: 1, code: "1 // Returns: 2", isTypeScript: false }).claims).toEqual([]);
});

it("takes the star off the start of a line, and no other", () => {
  const [example] = examplesInSource("/**\n *@example\n   2 * 3 // => 6\n *1\n * @returns x\n */", false);
  expect([example?.code.split("\n").map((line) => line.trim()), example?.line, example?.lastLine]).toEqual([
    ["", "", "2 * 3 // => 6", "1"],
    2,
    4,
  ]);
});

it("does not take an assigned text for a name", () => {
  expect(examplesInSource('/** @example 1 */\nmodule.exports = "text";', false)[0]?.title).toBe("example");
});

it.each([
  ["a.d.ts", false],
  ["a.d.mts", false],
  ["a.d.ts.js", true],
])("knows whether %s can be loaded", (name, hasExports) => {
  expect(readDocumentedFile(fileWith(name, "/** @example 1 */"), false).hasExports).toBe(hasExports);
});

it("goes by the start of a fence's info", () => {
  expect(examplesInMarkdown("```text file=a.ts\n1 // => 2\n```")).toEqual([]);
});

it("takes a claim after a semicolon for that statement's, also in a branch", async () => {
  expect(await outcomeOf("1 // => 1\n[2].length // => 1\nif (true) 3; // => 4\nelse 5;")).toMatch(/^3: /);
});
