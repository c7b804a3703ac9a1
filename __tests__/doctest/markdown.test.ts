import { examplesInMarkdown } from "../../src/doctest/find/markdown";
import { shown } from "./found";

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
