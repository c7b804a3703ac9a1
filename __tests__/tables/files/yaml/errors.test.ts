import { errorFrom } from "../reading";

const quotes = (value: string) => `If it is text, put it in quotes: ${JSON.stringify(value)}`;
const open = (sign: string, closing: string) =>
  `the ${sign} on this line is never closed. Add the ${closing} or, if it is text, put the value in quotes.`;
const TAB = "this line is indented with a tab. Use spaces.";
const COLON = "a colon before a space or a line's end starts a mapping.";
const NO_KEY = "this line is among keys, but has none. Write a colon and a space after the key.";
const MISALIGNED = "this line is not lined up with the keys or dashes above it. Correct its indentation, or theirs.";
const OPEN_QUOTE = 'the quote " is not closed on this line. Close it, or indent the lines that continue it.';

/** Right YAML that looks like each of the slips. */
const BEFORE = [
  "- text: |",
  "    [ it's \"open: @ann",
  "    \t{{name}}",
  "  plain: it's [ 5\" long # {",
  '  list: [ "]", it\'s, # [',
  "    '{' ]",
  "",
].join("\n");

// prettier-ignore
const slips = where(["slip", "line", "problem"], [
  ["- user: @ann # who", 1, `a plain value cannot start with @. ${quotes("@ann")}`],
  ["- a: 1\n  run: `ls`", 2, `a plain value cannot start with \`. ${quotes("`ls`")}`],
  ["- a: %d items", 1, `a plain value cannot start with %. ${quotes("%d items")}`],
  ["- a: >= 2", 1, `a plain value cannot start with >. ${quotes(">= 2")}`],
  ["- a: - 1", 1, `a plain value cannot start with -. ${quotes("- 1")}`],
  ["- a:\n    - @ann", 2, `a plain value cannot start with @. ${quotes("@ann")}`],
  ["- { a: 1, user: @ann }", 1, `a plain value cannot start with @. ${quotes("@ann")}`],
  ["- a: *.txt", 1, `* starts an alias, and no anchor above has this name. ${quotes("*.txt")}`],
  ["- a: !important", 1, `! starts a tag, and this one is unknown or does not fit. ${quotes("!important")}`],
  ["- a: Error: no such file", 1, `${COLON} ${quotes("Error: no such file")}`],
  ["- a: Usage:\n  b: 1", 1, `${COLON} ${quotes("Usage:")}`],
  ["- a: {{name}}", 1, `{{ starts a mapping inside a mapping. ${quotes("{{name}}")}`],
  ["- a: {{ name }} is here", 1, `{{ starts a mapping inside a mapping. ${quotes("{{ name }} is here")}`],
  ["- { a: {{name}}, b: 1 }", 1, `a plain value cannot start with {{. ${quotes("{{name}}")}`],
  ["- a: [info] started", 1, `the value starts with [, but goes on after that is closed. ${quotes("[info] started")}`],
  ["- a: 'it's'", 1, `the value starts with ', but goes on after that is closed. ${quotes("'it's'")}`],
  ['- a: "C:\\dir"', 1, "in double quotes, a backslash starts an escape. Double it, or use single quotes."],
  ["- a: 1\n\tb: 2", 2, TAB],
  ["- a:\n\t- 1", 2, TAB],
  ["- a: 1\n  \tb: 2", 2, TAB],
  ["- a: |\n\ttext", 2, TAB],
  ["- a: [1, 2\n  b: [3]", 1, open("[", "]")],
  ["- a: [1,\n    2,\n    3", 1, open("[", "]")],
  ["- { a: 1, b: 2", 1, open("{", "}")],
  ["- { a: 1,\n    b: [2, 3 }", 2, open("[", "]")],
  ["- { colour: #fff }", 1, "a # after a space starts a comment, which hides the }. Put the value that has it in quotes."],
  ['- a: "x\n  b: 2', 1, OPEN_QUOTE],
  ['- a: "x\n  b: "y"', 1, OPEN_QUOTE],
  ["- a: 1\n  b 2\n  c: 3", 2, NO_KEY],
  ["- a:1\n  b: 2", 1, NO_KEY],
  ["- a: 1\n  b:2", 2, NO_KEY],
  ["- a: 1\n    b: 2", 2, MISALIGNED],
  ["- a: 1\n b: 2", 2, MISALIGNED],
  ["- a: [\n    1,\n  ]", 3, "this line continues a value in brackets. Indent it further than that value's key or dash."],
]);

describe.each(["\n", "\r\n"])("with the line break %j", (lineBreak) => {
  slips.it("names the line, the cause and the cure of :slip", ({ slip, line, problem }) => {
    const errorIn = (text: string) => errorFrom("a.yaml", text.replaceAll("\n", lineBreak));
    expect(errorIn(slip)).toBe(`a.yaml:${line}: This is not valid YAML: ${problem}`);
    expect(errorIn(`${BEFORE}${slip}\n\n- z: [1]\n`)).toBe(`a.yaml:${line + 6}: This is not valid YAML: ${problem}`);
  });
});

it("knows a fence that was copied with the cases", () => {
  expect(errorFrom("a.yaml", "```yaml\n- a: 1\n```")).toContain(
    "a.yaml:1: This is not valid YAML: this line is a Markdown fence.",
  );
});

it("keeps the parser's words and line where it knows no better", () => {
  expect(errorFrom("a.yaml", '[\n{ "a": 1 }\n{ "a": 2 }\n]')).toBe(
    "a.yaml:3: This is not valid YAML: missed comma between flow collection entries.",
  );
});

it.each(["a b", '"a: b"', "'a: b'"])("names the duplicate key %s", (key) => {
  expect(errorFrom("a.yaml", `- ${key}: 1\n  ${key}: 2`)).toContain(
    `a.yaml:2: The key "${key.replace(/["']/g, "")}" is repeated`,
  );
});
