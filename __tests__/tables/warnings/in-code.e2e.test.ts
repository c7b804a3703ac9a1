import { rightCode, slips, warningsOf } from "../../failures/warning-cases";
import { runTests } from "../../support/project";

const TEST = 'it("t", () => {});';
const UNUSED = "This table is never used, so its rows test nothing.";

// prettier-ignore
includeExamples(slips, [
  ["a misspelt key", ["where([", '  { n: 1, error: "odd" },', '  { n: 3, eror: "odd" }, //!', "]).it(() => {});"], 'Row 2 has the key "eror" but not "error", which row 1 has.'],
  ["a misspelt key in the first of some named cases", ["where({", "  a: { userId: 1 }, //!", "  b: { userID: 2 },", "  c: { userID: 3 },", "}).it(() => {});"], 'Row 1 has the key "userId" but not "userID"'],
  ["a table that is dropped", [TEST, "where([{ n: 1 }]); //!"], UNUSED],
  ["a table in a variable that nothing names", ['describe("a", () => { const table = where([{ n: 1 }]); table.it(() => {}); });', 'describe("b", () => {', "  const table = where.product({ n: [1] }); //!", TEST, "});"], UNUSED],
  ["a filter whose result is dropped", ["const table = where([{ n: 1 }, { n: 2 }]);", "table.filter(({ n }) => n > 1); //!", "table.it(() => {});"], UNUSED],
  ["table.describe in place of table.it", [TEST, "where([{ n: 1 }]).describe(({ n }) => { expect(n).toBe(1); }); //!"], "table.describe declared no test for any row"],
  ["a group that declares no test", [TEST, 'const group = sharedExamples("g", () => () => it("never", () => {}));', "where([{ n: 1 }]).itBehavesLike(group); //!"], "table.itBehavesLike declared no test for any row"],
]);

// prettier-ignore
includeExamples(rightCode, [
  ["keys in a series", ["where([{ min: 1, arg1: 1 }, { max: 2, arg2: 1 }]).it(() => {});"]],
  ["alike keys that a row has both of", ["where([{ date: 1 }, { data: 2 }, { date: 3, data: 4 }]).it(() => {});"]],
  ["alike keys that are both common", ["where([{ left: 1 }, { left: 2 }, { lift: 3 }, { lift: 4 }]).it(() => {});"]],
  ["a singular and a plural", ['where([{ user: "ann" }, { users: ["ann"] }]).it(() => {});']],
  ["a table that only a test uses", ["const spec = where([{ input: [4], output: 2 }]);", 'it("t", () => expect(Math.sqrt).toFollowSpec(spec));']],
  ["a table that is only read", ["const { rows } = where([{ n: 1 }]);", "where([{ n: 1 }]).toMarkdown();", TEST]],
  ["a table that is used on another platform", ["const table = where([{ n: 1 }]);", 'if (process.platform === "none") table.it(() => {});', TEST]],
  ["a table that a test builds", ['it("t", () => expect(() => where([{ n: 1 }])).not.toThrow());']],
  ["the tables of another module", ['require("./tables.js");', TEST]],
  ["rows of which only some declare tests", ['where([{ n: 1 }, { n: 2 }]).describe(({ n }) => { if (n > 1) it("t", () => {}); });']],
  ["rows that are all skipped or to do", ['where([{ n: 1 }]).describe.skip(() => { it.todo("t"); });', TEST]],
], { "tables.js": "exports.table = where([{ n: 1 }]);" });

it("does not call a table unused when a test that might use it did not run", () => {
  const source = `let table;\ntable = where([{ n: 1 }]);\nit("one", () => {});\nit("two", () => { table.rows; });`;
  const run = runTests(source, {}, ["-t", "one"]);
  expect([run.passed, warningsOf(run)]).toEqual([["one"], []]);
});
