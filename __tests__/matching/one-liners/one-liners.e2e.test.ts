import { framedLines } from "../../support/messages";
import { Project } from "../../support/project";
import type { Run } from "../../support/report";

const TITLES = {
  "specify([1, 2]).toBeCorrectlySorted()": "[1, 2] is expected to be correctly sorted",
  'specify("basic").toHaveLength(5)': '"basic" is expected to have length 5',
  "specify(user).not.toBeNull()": "user is expected not to be null",
  "itIsExpected.toEqual(3)": "is expected to equal 3",
  "itIsExpected.not.toBe(4)": "is expected not to be 4",
  "itIsExpected.to(matchers.be(3).or(matchers.beNull()))": "is expected to be 3 or be null",
  "itIsExpected.to(expect.any(Number))": "is expected to match Any<Number>",
  "itIsExpected.toBeAround(3)": "is expected to be roughly 3",
  "itIsExpected.toBeAround(three)": "is expected to be around three",
  "itIsExpected.to(rule)": "is expected to rule",
  "specify(later).toBe(3)": "later is expected to be 3",
  "specify(3).toBe(later)": "3 is expected to be later",
  "specify(later).resolves.not.toBe(4)": "later is expected to resolve and not be 4",
  'specify(broken).rejects.toThrow("no")': 'broken is expected to reject and throw "no"',
  "specify(1).toBeStored()": "1 is expected to be stored",
  "specify(1).toBeStored( )": "1 is expected to be stored #2",
  'specify("a\\n" + "b".repeat(50)).toBeTruthy()': `"a\\n${"b".repeat(38)}…" is expected to be truthy`,
};

const header = `const { matchers } = require("jest-behaves");
    const [user, three] = [given("user", () => ({})), given("three", () => 3)];
    const [later, broken] = [given("later", async () => 3), given("broken", () => Promise.reject(new Error("no")))];
    const rule = given("rule", () => matchers.be(3));
    subject(() => 3);
    defineMatcher("toBeAround", (n) => ({ match: (value) => value === n, description: () => "be roughly " + n }));
    defineMatcher("toBeStored", () => ({ match: async (id) => id === 1 }));`;

const project = new Project({
  "titles.test.js": `${header}\n${Object.keys(TITLES).join(";\n")}`,
  "failures.test.js": `
    ${header}
    specify(5).toBe(6);
    itIsExpected.not.toBeAround(three);
    specify(2).toBeStored();
    specify(later).rejects.toBeDefined();
    specify(7).not.toEqaul(1);
    describe("with another subject", () => { subject(() => 4); itIsExpected.toBe(4); });
    it("declares inside a test", () => { specify(1).toBe(1); });`,
  "modes.test.js": `
    subject(() => "s");
    specify.only("a").toBe("a");
    specify("b").only.not.toBeNull();
    itIsExpected.only.toBe("s");
    specify("c").toBeNull();
    describe.only("focused", () => { specify.skip("d").toBeNull(); itIsExpected.skip.toBeNull(); });`,
  "body.test.js": 'specify("adds", () => {});',
  "uncalled.test.js": 'it("runs", () => {});\nspecify(1).not.toBeNull;',
  "bare.test.js": 'it("runs", () => {});\nitIsExpected.toBeNull;',
  "no-matcher.test.js": "specify(1).to(1);",
});

let run: Run;
beforeAll(() => {
  run = project.run(["--runInBand"]);
});

it.each(Object.entries(TITLES))("%s passes as: %s", (_, title) => {
  expect(run.passed).toContain(title);
});

it("has its title before it runs, so -t finds it", () => {
  const { passed, failed } = project.run(["titles", "-t", "user is expected"]);
  expect([passed, failed]).toEqual([["user is expected not to be null"], []]);
});

it("reads the subject of its own describe", () => {
  expect(run.passed).toContain("with another subject > is expected to be 4");
});

it.each([
  ["5 is expected to be 6", "Expected: 6"],
  ["is expected not to be around three", "Expected 3 not to be roughly 3"],
  ["2 is expected to be stored", "Expected 2 to be stored"],
  ["later is expected to reject and be defined", "Received promise resolved instead of rejected"],
  ["7 is expected not to eqaul 1", 'Jest knows no matcher "toEqaul". Did you mean "toEqual"?'],
  ["declares inside a test", "specify"],
])("fails: %s", (title, message) => {
  expect(run.failureOf(title)).toContain(message);
});

it("draws the code frame on the one-liner", () => {
  expect(framedLines(run.file("failures.test.js").printed).map((line) => parseInt(line))).toEqual([
    8, 9, 10, 11, 12, 14,
  ]);
});

it("has .only and .skip", () => {
  const [focused, skipped] = [
    ['"a" is expected to be "a"', '"b" is expected not to be null', 'is expected to be "s"'],
    ['"c" is expected to be null', 'focused > "d" is expected to be null', "focused > is expected to be null"],
  ];
  expect(run.passed).toEqual(expect.arrayContaining(focused));
  expect(run.skipped).toEqual(skipped);
});

it.each([
  ["body.test.js", 1, "For a test with a title and a body, use it(title, body)."],
  ["uncalled.test.js", 2, "This specify never got a matcher, so it declares no test."],
  ["bare.test.js", 2, "This itIsExpected never got a matcher, so it declares no test."],
  ["no-matcher.test.js", 1, ".to needs a matcher, but got 1."],
])("fails %s at line %i", (name, line, message) => {
  const { status, printed } = run.file(name);
  expect([status, framedLines(printed).map((framed) => parseInt(framed))]).toEqual(["failed", [line]]);
  expect(printed).toContain(message);
});
