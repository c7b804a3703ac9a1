import { where } from "jest-behaves";
import { runTests } from "../../support/project";
import type { Run } from "../../support/report";

// Titles key users' snapshots: a change to any of these breaks them.
// prettier-ignore
const titled = where(["code", "titles"], [
  ['where([{ a: 1, b: "x" }]).it(":a + :{b}y, $a and $b", pass)', ["1 + xy, 1 and x"]],
  ['where([{ a: 1 }, { a: 2 }]).it(":# from one, $# from zero", pass)', ["1 from one, 0 from zero", "2 from one, 1 from zero"]],
  ['where([{ a: { b: { c: "deep" } }, s: "abc" }]).it("$a.b.c $a.none $s.length $s.txt :s.length", pass)', ["deep undefined 3 abc.txt abc.length"]],
  ['where([{ a: 1, "b c": 2, é: 3 }]).it(":a :ab /users/:id $5 100% %s :{b c} :{no} :é", pass)', ["1 :ab /users/:id $5 100% %s 2 :{no} 3"]],
  ['where([{ a: "%s $& :b $#", b: 7 }]).it(":a!", pass)', ["%s $& :b $#!"]],
  ['where([{ a: "x\\ny\\r\\u001b" }]).it(":a", pass)', ["x\\ny\\r\\u001b"]],
  ['where([{ a: "x".repeat(500) }]).it(":a", pass)', [`${"x".repeat(80)}…`]],
  ['where([{ a: [1, "b"], b: { c: null }, c: -0, d: 5n }]).it(":a :b :c :d", pass)', ['[1, "b"] {"c": null} -0 5n']],
  ['where([{ a: 1 }, { b: 2 }]).it("a is :a", pass)', ["a is 1", "a is undefined"]],
  ['where([{ a: 1 }, { a: 2, $name: "two" }]).it("adds", pass)', ["adds (1)", "adds (two)"]],
  ['where({ named: { a: 1 } }).it("is :a", pass)', ["is 1"]],
  ['where({ "small\\nones": { a: 1 }, replaced: { a: 2, $name: 7 } }).it(pass)', ["small\\nones", "7"]],
  ['where([{ a: 1, b: "x" }, { a: "y".repeat(50) }, {}]).it(pass)', ['a: 1, b: "x"', `a: "${"y".repeat(40)}…"`, "row 3"]],
  ['where.product({ a: ["n", "N", "n"] }).it("is :a", pass)', ["is n", "is N #2", "is n #3"]],
  ['where.product({ a: [1, 2, 3] }).filter(({ a }) => a > 1).it("keeps", pass)', ["keeps (2)", "keeps (3)"]],
  ['where({ kept: { a: 1 } }).map(({ a }) => ({ b: a })).it(pass)', ["kept"]],
  ['where([{ a: 1 }]).map(({ a }) => ({ a, $name: "mapped" })).it(pass)', ["mapped"]],
  ['where([{ a: 1 }]).named(({ a }, index) => a + " at " + index).it("is", pass)', ["is (1 at 0)"]],
  ['where([{ a: boom, b: lazy(boom) }]).describe(":a $a.x :b", () => it("t", pass))', ["boom boom.x lazy > t"]],
  ['where([{ a: boom }]).describe(() => it("t", pass))', ["a: boom > t"]],
  ['where([{ a: 1 }, { a: 2, $name: "two" }]).itBehavesLike("a sum")', ["behaves like a sum (a: 1) > adds", "behaves like a sum (two) > adds"]],
  ['where([{ a: 1 }]).itBehavesLike("a sum", customize("when warm", pass))', ["behaves like a sum (a: 1) when warm > adds"]],
]);

let run: Run;

beforeAll(() => {
  const prelude = `const pass = () => {};
    const boom = given("boom", () => { throw new Error("evaluated"); });
    sharedExamples("a sum", () => { it("adds", pass); });`;
  const suites = titled.rows.map(
    ({ code }, index) =>
      `describe("${index}", () => { ${code.replace('() => it("t", pass)', '() => { it("t", pass); }')}; });`,
  );
  run = runTests([prelude, ...suites].join("\n"));
});

titled
  .map((row, index) => ({ ...row, prefix: `${index} > ` }))
  .it(":code", ({ titles, prefix }) => {
    expect(run.passed.filter((title) => title.startsWith(prefix))).toEqual(titles.map((title) => prefix + title));
  });
