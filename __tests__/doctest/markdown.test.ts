import { findInMarkdown } from "../../src/doctest/find/markdown";
import { examplesInMarkdown, shown } from "./found";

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

it("goes by the start of a fence's info", () => {
  expect(examplesInMarkdown("```text file=a.ts\n1 // => 2\n```")).toEqual([]);
});

describe("an indented fence", () => {
  const fence = (margin: string, marker = "```") =>
    [`${marker}js`, "a // => 1", "", "  b // => 2", marker].map((line) => line && margin + line);
  const found = (...lines: string[]) => shown(examplesInMarkdown(lines.join("\n")));

  it.each([
    ["right under a tag", "<TabItem>", "    ", "</TabItem>"],
    ["under nested tags", "<Tabs><TabItem>", "        ", "  </TabItem></Tabs>"],
    ["under an admonition", '!!! note "Title"', "    ", "Text"],
    ["under a directive", ":::tip", "\t", ":::"],
    ["deep in a list", "1. Step", "        ", "2. Step"],
  ])("is an example %s", (_, above, margin, below) => {
    expect(found(above, ...fence(margin), below, ...fence("", "~~~"))).toEqual([
      ["3 a // => 1", "5   b // => 2"],
      ["9 a // => 1", "11   b // => 2"],
    ]);
  });

  it("is an example in a quote", () => {
    expect(found("> [!NOTE]", ">     ```js", ">     a // => 1", ">     ```")).toEqual([["3 a // => 1"]]);
  });

  it("ends with its indentation if it is not closed, and swallows no other", () => {
    expect(found("<a>", "    ```js", "    a // => 1", "</a>", "```js", "b // => 2", "```")).toEqual([
      ["3 a // => 1"],
      ["6 b // => 2"],
    ]);
  });

  it("is none in a comment, or in a longer fence", () => {
    expect(found("<a>", "    <!--", ...fence("    "), "    -->", "    {/*", ...fence("    "), "    */}")).toEqual([]);
    expect(found("<a>", "    ````md", ...fence("    "), "    ````")).toEqual([]);
  });

  it("is titled by the heading above it", () => {
    const page = ["# One", "<a>", ...fence("    "), "# Two", "<a>", ...fence("    ")].join("\n");
    expect(examplesInMarkdown(page).map(({ title }) => title)).toEqual(["One", "Two"]);
  });
});

it("takes a language in braces", () => {
  expect(examplesInMarkdown("``` { .js title=a }\n1 // => 2\n```")).toHaveLength(1);
});

it.each([
  ["", "a\nb // => 1\nc // => 2", [4]],
  ["javscript", "f() // throws", [3]],
  ["text", "f() /* => 1 */", [3]],
  ["text no-doctest", "a // => 1", []],
  ["js", "a // => 1", []],
  ["js", "f('// => 1')", []],
  ["sh", "curl http://throws.example // -> 1", []],
])("finds the unchecked claims of a %j fence with %j", (info, code, lines) => {
  expect(findInMarkdown(`# Page\n\`\`\`${info}\n${code}\n\`\`\``).uncheckedClaims).toEqual(lines);
});
