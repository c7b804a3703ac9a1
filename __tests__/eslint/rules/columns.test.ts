import { testRule } from "../linting";

testRule("valid-columns", {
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
    "where([{ n: 1 }]).it((n) => n.n); where([{ row: 1 }]).it((row) => f(row));",
    "where([{ skip: true }, {}]).it(({ skip }) => {}); where([{ only: true }]); where([{ failing: 1 }, {}]);",
    "where([{ format: 1 }]).it(':format fills %s', f);",
  ],
  wrong: [
    [
      "where([{ n: 1 }]).it((«n») => f(n))",
      "`n` is the whole row, not the column of that name. Write `({ n })`.",
      ["destructure", "{ n }"],
    ],
    ["where([{ a: 1 }]).it(«'squares ${a}'», f)", "otherSyntax"],
    ["where([{ text: 'a' }]).it(«text» => text.length)", "wholeRow", ["destructure", "({ text })"]],
    [
      "where([{ n: 1 }, { n: 2, «skip: true» }])",
      "`skip` is an ordinary column, which nothing reads. The mark is `$skip`.",
      ["addDollar", "$skip: true"],
    ],
    [
      "where([{ a: 1, sum: 2 }]).it(({ a, «summ» }) => {})",
      "No row has the column `summ`, so it is always `undefined`. The columns are `a`, `sum`.",
      ["rename", "sum: summ"],
    ],
    ["where(['sum'], [[1]]).filter(f).describe((row) => «row.summ»)", "unknown", ["rename", "row.sum"]],
    ["where`a | b\n${1} | ${2}`.it(({ «total» }) => {})", "unknown"],
    ["const rows = { one: { a: 1 } }; const table = where(rows); table.it(({ «one» }) => {})", "unknown"],
    ["where.product({ a: [1] }).it(({ «total» }) => {})", "unknown"],
    [
      "where.file('a.csv', { fields: { a: 'number' } }).it(({ «total» }) => {})",
      "`total` is not among the `fields`, so it is always `undefined`. The fields are `a`.",
    ],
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

testRule("valid-expect-in-promise", {
  prelude: "const table = where([{ n: 1 }]);",
  right: [
    "table.it(() => f().then(() => expect(1).toBe(1)));",
    "table.it(async () => { await f().then(() => expect(1).toBe(1)).catch(f); f().then(f); });",
    "table.it(() => { const done = f().then(() => expect(1).toBe(1)); return done; });",
    "table.it(() => new Promise((end) => { f().then(() => expect(1).toBe(1)).then(end); }));",
  ],
  wrong: [
    [
      "table.it(() => { «f().then(() => { expect(1).toBe(1); expect(2).toBe(2); })»; })",
      "The test ends before this promise's callback runs, so its `expect` checks nothing. Await or return it.",
      ["addAwait", ["() => { f()", "async () => { await f()"]],
    ],
    [
      "table.it(async () => { «f().catch(() => expect(1).toBe(1)).finally(f)»; })",
      "dropped",
      ["addAwait", ["f().c", "await f().c"]],
    ],
  ],
});
