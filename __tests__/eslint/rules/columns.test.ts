import { testRule } from "../linting";

testRule("no-unknown-column", {
  right: [
    "where([{ a: 1 }, { b: 2 }]).it(':a and $b', ({ a, b, c = 1, ...rest }) => {});",
    "where({ one: { a: 1 } }).it((row) => row.a + row[key] + row.hasOwnProperty('b'));",
    "where([{ ...base }]).it(({ a }) => {}); where([{ a: 1 }, f()]).it(({ b }) => {}); where(imported).it(({ a }) => {});",
    "where([{ a: 1 }]).map(f).it(({ b }) => {}); where.folder('a').it(({ name }) => {});",
    "const rows = [{ a: 1 }]; rows.push({ b: 1 }); where(rows).it(({ b }) => {});",
    "where.file('a.csv').it(({ a }) => {}); where.file('a.csv', { fields: ['a'], ...more }).it(({ b }) => {});",
    "where.file('a.csv', { fields: ['a'], optional: { b: 'number' } }).it(({ a, b }) => {});",
    "const check = ({ a, b }) => {}; where([{ a: 1 }]).it(check);",
    "where([{ ids: 1, name: 1 }]).it('GET /users/:names with :id is 100%sure, at 5%d', f);",
    "where([{ format: 1 }]).it(':format fills %s', f);",
  ],
  wrong: [
    [
      "where([{ a: 1, sum: 2 }]).it(({ a, «summ» }) => {})",
      "No row has the column `summ`, so it is always `undefined`. The columns are `a`, `sum`.",
      ["rename", "sum: summ"],
    ],
    ["where(['sum'], [[1]]).filter(f).describe((row) => «row.summ»)", "unknown", ["rename", "row.sum"]],
    ["where`a | b\n${1} | ${2}`.it(({ «total» }) => {})", "unknown"],
    ["const rows = { one: { a: 1 } }; const table = where(rows); table.it(({ «one» }) => {})", "unknown"],
    ["where.product({ a: [1] }).it(({ «total» }) => {})", "unknown"],
    ["where.file('a.csv', { fields: { a: 'number' } }).it(({ «total» }) => {})", "unknown"],
    [
      "where([{ total: 1 }]).it(«'is :totl'», f)",
      "No row has the column `totl`, so the title shows it as it is. Did you mean `total`?",
    ],
    [
      "where([{ a: 1 }]).it(«'squares %i'», f)",
      "A table's title shows `%i` as it is. Name a column instead, as in `:a`.",
    ],
  ],
});
