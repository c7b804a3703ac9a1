import fc from "fast-check";
import { compile } from "../../src/doctest/compile/compile";
import { ExampleError } from "../../src/doctest/example";
import { examplesIn, examplesInMarkdown } from "./found";
import { outcomeOf } from "./outcome";

const seed = 20;

it("fails exactly at the first false claim, however the claims are laid out", async () => {
  const text = fc.string({ unit: fc.constantFrom("// =>", "// throws", "/*", "*/", "`", "$&", "\\", "\n", ";", "a") });
  const claim = fc.record({
    value: fc.oneof(fc.nat(), text, fc.array(text), fc.record({ key: text })),
    isTrue: fc.nat(5).map(Boolean),
    indent: fc.constantFrom(0, 2),
    gap: fc.constantFrom(" ", "; ", "\n", ";\n", " // remark\n", " /* a */ "),
    around: fc.constantFrom(["", ""], ["{\n", "\n}"], [";(() => {\n", "\n})();"], ["try {\n", "\n} catch {}"]),
  });
  const property = fc.asyncProperty(fc.array(claim, { minLength: 1, maxLength: 5 }), async (claims) => {
    let [code, wanted] = ["", "holds"];
    for (const { value, isTrue, indent, gap, around } of claims) {
      code += `${around[0]}(${JSON.stringify(value, null, indent)})${gap}`;
      if (!isTrue && wanted === "holds") wanted = `${code.split("\n").length}: expect(received).toEqual(expected)`;
      code += `// => ${JSON.stringify(isTrue ? value : [value], null, indent).replaceAll("\n", "\n// ")}${around[1]}\n`;
    }
    expect((await outcomeOf(code)).slice(0, wanted.length)).toBe(wanted);
  });
  await fc.assert(property, { seed, numRuns: 60 });
});

it("gives code that keeps its lines, or an error, for any text", () => {
  const pieces = [
    "f()",
    "1",
    "'",
    "`",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    ";",
    ",",
    " ",
    "\n",
    "\n",
    "//",
    "/",
    "/*",
    "await ",
  ];
  const marks = [" // => ", " // => 1\n", "// throws", " Error", ":", "->", "const a = ", "import", "<a>", "\n// "];
  const blocks = ["\n@example ", "\n@param ", "\n```js\n", "\n```\n", "<caption>", "</caption>", "\n * "];
  const soup = fc.string({ unit: fc.constantFrom(...pieces, ...marks, ...blocks), maxLength: 14 });
  const property = fc.property(soup, (text) => {
    const examples = [
      { title: "", line: 1, codeLine: 1, code: text, isTypeScript: true },
      ...examplesInMarkdown(`\`\`\`js\n${text}`),
      ...examplesIn(`/** @example ${text.replaceAll("*/", "* /")} */`, false),
    ];
    for (const example of examples) {
      let body;
      try {
        body = compile(example, __filename).body;
      } catch (error) {
        if (error instanceof ExampleError) continue;
        throw error;
      }
      expect(body.split("\n")).toHaveLength(example.code.split("\n").length);
    }
  });
  fc.assert(property, { seed, numRuns: 400 });
});
