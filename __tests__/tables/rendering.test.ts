import fc from "fast-check";
import { given, where } from "jest-behaves";
import MarkdownIt from "markdown-it";

const user = given("user", () => 1);
const table = where({
  plain: { a: 1, b: [true, "x"] },
  "<i>": { a: RangeError, b: user },
  hostile: { "a|b": ' <b onclick="x">&amp; *a* _b_ `c` [d](e) \\| $f$\nnext\u001b ' },
});

it("gives Markdown in which every cell stays text", () => {
  expect(table.toMarkdown().split("\n")).toEqual([
    "| case | a | b | a\\|b |",
    "| --- | --- | --- | --- |",
    '| plain | 1 | \\[true, "x"\\] |  |',
    "| &lt;i&gt; | RangeError | user |  |",
    '| hostile |  |  | &#32;&lt;b onclick="x"&gt;&amp;amp; \\*a\\* \\_b\\_ \\`c\\` \\[d\\](e) \\\\\\| \\$f\\$<br>next\\u001b&#32; |',
    "",
  ]);
});

it("gives HTML in which every cell stays text", () => {
  expect(where([{ "<a>": `"&'\r\n<script>`, n: 1 }]).toHtml()).toBe(`<table>
  <thead>
    <tr><th>&lt;a&gt;</th><th>n</th></tr>
  </thead>
  <tbody>
    <tr><td>&quot;&amp;&#39;<br>&lt;script&gt;</td><td>1</td></tr>
  </tbody>
</table>
`);
});

it("cuts nothing", () => {
  const list = Array.from({ length: 300 }, (_, n) => n);
  expect(where([{ list }]).toHtml()).toContain(`[${list.join(", ")}]`);
});

it("marks skipped and failing rows in Markdown", () => {
  // eslint-disable-next-line jest-behaves/no-disabled-tests -- the mark is what is tested
  expect(where([{ n: 1 }, { n: 2, $skip: true }, { n: 3, $failing: true }]).toMarkdown()).toBe(
    "| n | mark |\n| --- | --- |\n| 1 |  |\n| 2 | skipped |\n| 3 | failing, as expected |\n",
  );
});

const seeded = { seed: 2026, numRuns: 300 };
const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));

it("renders Markdown that a parser reads back as the cell's own text", () => {
  const parser = new MarkdownIt({ html: true });
  fc.assert(
    fc.property(textOf(..."\\`*_[]()<>&|~$#!-: \n", "a", "&amp;", "<b>", "http://x.example"), (text) => {
      const tokens = parser
        .parse(where([{ text, end: "end" }]).toMarkdown(), {})
        .filter(({ type }) => type === "inline");
      const read = tokens.map(({ children }) =>
        children
          ?.map(({ type, content }) => (type === "text" ? content : content === "<br>" ? "\n" : `<${type}>`))
          .join(""),
      );
      expect(read).toEqual(["text", "end", text, "end"]);
    }),
    seeded,
  );
});
