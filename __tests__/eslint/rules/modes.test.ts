import { testRule } from "../linting";

const prelude = `
import { its, mark, skip, skipWhen } from "jest-behaves";
import { followSpec } from "jest-behaves/matchers";
import { cases, test } from "./support";
const table = where([{ n: 1 }]);
const { raised, valueIs } = specDsl({ contexts: { raised() {} }, expectations: { valueIs() {} } });`;

describe.each([
  ["no-focused-tests", "only", "skip"],
  ["no-disabled-tests", "skip", "only"],
])("%s", (rule, mode, other) => {
  const calls = [
    "table.it.#(f)",
    "table.it.concurrent.#(f)",
    "table.filter(f).map(f).named(f).describe.#(f)",
    "table.itBehavesLike.#('a')",
    "where.file('a.csv').it.#(f)",
    "where`a ${1}`.it.#(f)",
    "itBehavesLike.#('a')",
    "scenarios.#([])",
    "specify.#(1).toBe(1)",
    "specify(1).#.not.toBe(1)",
    "its.#('a').toBe(1)",
    "itIsExpected.#.toBe(1)",
    "raised.#(1, f)",
    "valueIs.#(1)",
    "cases.it.#('a', (row) => {})",
    "sharedExamples('a', (rows) => rows.describe.#(() => {}))",
    "const run = table.it.#; run(f); run(f)",
  ];
  const row = (code: string, from: string, to = ""): [string, string, [string, [string, string]]] => [
    code.replaceAll("#", `$${mode}`),
    "row",
    ["removeMark", [from.replace("#", `$${mode}`), to]],
  ];

  testRule(rule, {
    prelude,
    right: [
      `table.it.${other}(f); where([{ $${other}: true }]); it.${mode}("plain", f);`,
      `where([{ ${mode}: true, $${mode}: false, query: { $${mode}: true } }, { $${mode}: isCI }]);`,
      `where(["a", "$${mode}"], [[true, false]]); find({ $${mode}: true });`,
      `table.it((row) => row.${mode}()); (isCI ? table.it.${mode} : table.it)(f);`,
      `test.describe.${mode}("another runner's", () => {}); test.it.${mode}("title", () => {});`,
      `function own(where) { where([{ $${mode}: true }]).it.${mode}((row) => {}); }`,
      "mark.skip('a', 'why'); skipWhen(f); it('a', () => skip('why'));",
    ],
    wrong: [
      ...calls.map((code): [string, string, [string, [string, string]]] => [
        code.replace("#", `«${mode}»`),
        "call",
        ["removeCall", [`.${mode}`, ""]],
      ]),
      row("where([{ n: 1, «#: true» }])", ", #: true"),
      row("where({ one: { «#: true», n: 1 } })", "#: true, "),
      row("const rows = [{ «'#': true» }]; where([...rows]); where(rows)", "'#': true"),
      row("where(['a', '#'], [[1, «true»]])", "true", "false"),
      row("where`a | #\n${1} | ${«true»}`", "true", "false"),
      row("expect(f).toFollowSpec([{ input: [], «#: true» }])", ", #: true"),
      row("itIsExpected.toFollowSpec([{ input: [], «#: true» }])", ", #: true"),
      row("followSpec([{ input: [], «#: true» }])", ", #: true"),
    ],
  });
});
