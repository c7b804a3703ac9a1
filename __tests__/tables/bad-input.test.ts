/* eslint-disable jest-behaves/expect-expect -- these calls throw, and declare no test */
import { where } from "jest-behaves";
import { messageFrom } from "../support/messages";

/** `where` as a JavaScript user can call it. */
const untyped = where as unknown as (...args: unknown[]) => unknown;
const withoutPlace = (work: () => unknown) =>
  messageFrom(work).replace(/\(__tests__\/tables\/bad-input\.test\.ts:\d+\)/, "(here)");

const table = where([{ a: 1 }]);
const thousand = Array.from({ length: 1000 }, (_, n) => n);
const noRows = "The table has no rows, so nothing would be tested. Add a row, or remove the table.";
const promised =
  "where got a promise, but Jest collects tests synchronously. Save the cases to a file with pinCases in globalSetup, and read that with where.file.";
function* endless() {
  for (;;) yield 1;
}

// prettier-ignore
const misuses = where(["call", "message"], [
  [() => where([]), noRows],
  [() => where({}), noRows],
  [() => where(["a"], []), noRows],
  [() => where`a | b`, noRows],
  [() => table.filter(() => false), "table.filter left no rows of 1 row, so nothing would be tested. Loosen the filter, or remove the table."],
  [() => where.product({ a: [1], b: [] }), 'The column "b" of where.product is empty, so the table has no rows. Give it a value, or remove it.'],
  [() => untyped(["a", "b"], [[1, 2], [3]]), 'Row 2 (here) has 1 cell, but the table has 2 columns: "a", "b". Give it one cell for each.'],
  [() => untyped(["a"], [[1, 2]]), 'Row 1 (here) has 2 cells, but the table has 1 column: "a". Give it one cell for each.'],
  [() => untyped(["a"], ["x"]), 'Row 1 (here) is "x", but must be a list with a cell for each of "a".'],
  [() => untyped(["a"], new Array(1)), 'Row 1 (here) is undefined, but must be a list with a cell for each of "a".'],
  [() => where(["a", "a"], [[1, 2]]), 'The table has the column "a" twice. Rename one, or remove it.'],
  [() => untyped(["a", 2], [[1, 2]]), 'where needs a name for each column, but got ["a", 2].'],
  [() => untyped([], [[]]), "where needs a name for each column, but got []."],
  [() => untyped("a", [[1]]), 'where needs a list of column names before its rows, but got "a".'],
  [() => untyped(["a"], undefined), "where needs a list of rows after its columns, but got undefined."],
  [() => untyped(["a"], [1], [2]), 'where needs its rows in one list, but got [[1], [2]]. Write where(["a"], [[1], [2]]).'],
  [() => untyped([[1, 2]]), 'Row 1 (here) is [1, 2], but must be an object of columns. Name the columns first: where(["a", "b"], rows).'],
  [() => untyped([{ a: 1 }, 2]), "Row 2 (here) is 2, but must be an object of columns. For one column of values, use where.product({ value: [...] })."],
  [() => untyped([Promise.resolve({ a: 1 })]), promised],
  [() => untyped({ a: [1, 2] }), 'Row 1 (here) is the case "a", which must be an object of columns, but is [1, 2]. For every combination of some lists, use where.product.'],
  [() => untyped("a.csv"), 'where needs columns and rows, a list of objects, or an object of named cases, but got "a.csv". To read a file, use where.file.'],
  [() => untyped(Promise.reject(new Error("unheard"))), promised],
  [() => untyped(["a"], Promise.resolve([[1]])), promised],
  [() => where.product({ a: Promise.resolve([1]) as never }), promised],
  [() => where([{ $skp: true }]), 'Row 1 (here) has the field "$skp", which is no mark. Did you mean "$skip"?'],
  [() => where(["$Only"], [[true]]), 'Row 1 (here) has the field "$Only", which is no mark. Did you mean "$only"?'],
  [() => where([{ $fails: true }]), 'Row 1 (here) has the field "$fails", which is no mark. Did you mean "$failing"?'],
  [() => table.map(() => ({ $nmae: "x" })), 'Row 1 (here) has the field "$nmae", which is no mark. Did you mean "$name"?'],
  [() => untyped([{ $skip: "no" }]), 'Row 1 (here) has "no" as its $skip. Use true or false.'],
  [() => untyped([{ $name: {} }]), "Row 1 (here) has {} as its name. Name it with text."],
  [() => table.named(() => " "), 'Row 1 (here) has " " as its name. Name it with text.'],
  [() => table.map(() => undefined as never), "Row 1 (here) became undefined in table.map. Return an object of columns: (row) => ({ ...row })."],
  [() => table.filter(async () => false), "The function of table.filter returned a promise, but Jest collects tests synchronously. Remove `async`."],
  [() => table.filter("a" as never), 'table.filter needs a function that takes the row, but got "a".'],
  [() => where.product({}), "where.product needs an object with a list of values for each column, but got {}."],
  [() => where.pairwise({ a: "xy" as never }), 'where.pairwise needs a list of values for the column "a", but got "xy".'],
  [() => where.product({ a: thousand, b: thousand, c: thousand }), "where.product would have 1,000,000,000 rows, and the limit is 1,000,000. Use fewer values, or where.pairwise."],
  [() => where.product({ a: endless() }), "where.product would have 1,000,001 rows, and the limit is 1,000,000. Use fewer values, or where.pairwise."],
  [() => where.pairwise({ a: thousand, b: [1], c: [...thousand, 0] }), "where.pairwise would have 1,001,000 rows, and the limit is 1,000,000. Use fewer values in its two longest columns."],
  [() => untyped(new Array(1_000_001)), "The table would have 1,000,001 rows, and the limit is 1,000,000. Split it, or test fewer cases."],
  [() => table.it("title", undefined as never), "table.it needs a function that takes the row, but got undefined."],
  [() => table.describe(3 as never), "table.describe needs a title or a function as its first argument, but got 3."],
  [() => table.it(() => {}), "table.it was called while tests were running, but Jest collects tests and their set-up first. Move it out of the test or hook, into a describe body or to the top of the file."],
]);

misuses.it("says :message", ({ call, message }) => {
  expect(withoutPlace(call)).toBe(message);
});

const whileCollecting = [
  messageFrom(() => table.it(((_: unknown, done: () => void) => done()) as never)),
  messageFrom(() => table.it(() => {}, "5s" as never)),
  messageFrom(() => table.itBehavesLike("a group", 3 as never)),
];

it("refuses a done callback, a timeout that is no number, and more arguments for a group", () => {
  expect(whileCollecting).toEqual([
    "The function of table.it has more than one parameter, but gets only the row: no separate cells, and no `done`. Take ({ a }), and return a promise if the test is async.",
    'table.it needs a timeout in milliseconds after its function, but got "5s".',
    "table.itBehavesLike gives the group the row and nothing else. Add other arguments as columns, with table.map.",
  ]);
});

it("refuses a second object of columns", () => {
  for (const combine of [where.product, where.pairwise]) {
    expect(() => Reflect.apply(combine, where, [{ a: [1] }, { b: [2] }])).toThrow("Put all the columns in one object.");
  }
});

it.each(["untrue", "true!", 1])("refuses %p as a mark, which could skip a row by accident", (value) => {
  expect(() => where([{ a: 1, $skip: value as never }])).toThrow("as its $skip. Use true or false.");
});
