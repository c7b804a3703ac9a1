import { given, where } from "jest-behaves";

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
