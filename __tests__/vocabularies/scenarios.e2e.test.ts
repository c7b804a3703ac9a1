import { scenarios } from "jest-behaves";
import { framedLines, messageFrom } from "../support/messages";
import { Project } from "../support/project";
import type { Run } from "../support/report";

const GROUPS = `
  const steps = given("steps", () => []);
  const add = (step) => given(steps, (outer) => [...outer(), step]);
  sharedContext("A", () => { add("A"); });
  sharedContext("B", () => { beforeEach(() => { steps().push("B"); }); });
  sharedContext("with", (value) => { add(value); });
  sharedContext("broken", () => { beforeEach(() => { throw new Error("no database"); }); });
  sharedExamples("saw", (...wanted) => { it("ran", () => expect(steps()).toEqual(wanted)); });
  sharedExamples("fine", () => { it("ran", () => expect(steps()).toBeDefined()); });
  module.exports = { add, scenarios: require("jest-behaves").scenarios };`;

/** A test file whose own code starts on line 2. */
const file = (...lines: string[]) => ['const { add, scenarios } = require("./groups");', ...lines].join("\n");
const list = (...lines: string[]) => file("scenarios([", ...lines.map((line) => `  ${line},`), "]);");
const suite = (title: string, code: string) => `describe("${title}", () => { ${code} });`;

const MISUSES = [
  ["repeat", '["A", "fine"]', "Scenario 2 (repeat.test.js:4) repeats scenario 1 (repeat.test.js:3). Change it, or"],
  ["empty", "[]", "Scenario 2 (empty.test.js:4) is empty. Write each line as"],
  ["flat", '"fine"', 'Scenario 2 (flat.test.js:4) is "fine", which is no list.'],
  ["testless", '["A", "B"]', 'Scenario 2 (testless.test.js:4) ends with "B", which adds no test, so it checks'],
  ["typo", '["A", "fien"]', 'No shared group named "fien" is visible here. Did you mean "fine"?'],
  ["number", '["with", 3, "fine"]', "scenarios needs the name or the handle of a shared group, but got 3."],
  ["hollow", '[[], "fine"]', "scenarios needs the name or the handle of a shared group, but got []."],
] as const;

const BAD_CALLS = [
  ["none", "scenarios([]);", "scenarios has no lines, so nothing would be tested."],
  ["text", 'scenarios("A");', 'scenarios needs a list of lines, but got "A".'],
  ["spread", 'scenarios(["A", "fine"], ["fine"]);', "scenarios takes one list of lines, but got 2 arguments."],
] as const;

let project: Project;
let run: Run;

beforeAll(() => {
  project = new Project({
    "groups.js": GROUPS,
    "shape.test.js": file(
      suite(
        "order",
        `scenarios([["A", "B", ["saw", "A", "B"]], [["saw"]], ["A", ["saw", "A"]], ["B", "A", ["saw", "A", "B"]]]);`,
      ),
      suite(
        "once",
        `let opened = 0;
        const counted = sharedContext("counted", () => { opened++; });
        scenarios([[counted, "fine"], ["fine"], [counted, "A", "fine"]]);
        it("is opened once", () => expect(opened).toBe(1));`,
      ),
      suite(
        "objects",
        `const [one, two] = [{ n: 1 }, { n: 2 }];
        scenarios([[["with", one], ["saw", one]], [["with", two], ["saw", two]], [["with", one], "fine"]]);`,
      ),
      suite("zeros", 'scenarios([[["with", 0], ["saw", 0]], [["with", -0], ["saw", -0]]]);'),
      suite(
        "namesakes",
        `let other;
        describe("elsewhere", () => { other = sharedContext("A", () => { add("other"); }); });
        scenarios([["A", ["saw", "A"]], [other, ["saw", "other"]]]);`,
      ),
      suite(
        "custom",
        `const more = (label) => customize(label, () => { add(label); });
        scenarios([[["A", more("x")], ["saw", "A", "x"]], ["A", ["saw", "A", "y", more("y")]]]);`,
      ),
      suite(
        "inner",
        `sharedContext("defining", () => { sharedExamples("local", () => { it("ran", () => {}); }); });
        scenarios([["defining", "local"]]);`,
      ),
      suite("skipped", 'scenarios.skip([["A", "fine"], ["fine"]]);'),
    ),
    "focus.test.js": file(suite("focus", 'scenarios.only([["A", "fine"]]); scenarios([["B", "fine"]]);')),
    "trail.test.js": list('["A", "fine"]', '["A", "B", ["saw", "Z"]]', '["broken", "fine"]'),
    ...Object.fromEntries(MISUSES.map(([name, line]) => [`${name}.test.js`, list('["A", "fine"]', line)])),
    ...Object.fromEntries(BAD_CALLS.map(([name, call]) => [`${name}.test.js`, file(call)])),
  });
  run = project.run(["--runInBand", "--testLocationInResults"]);
});

const under = (title: string, titles = run.passed) =>
  titles.filter((each) => each.startsWith(`${title} > `)).map((each) => each.slice(title.length + 3));

describe("the lines", () => {
  it("nest their contexts in order, and none affects another", () => {
    expect(under("order")).toEqual([
      'A > B > behaves like saw ("A", "B") > ran',
      'A > behaves like saw ("A") > ran',
      "behaves like saw > ran",
      'B > A > behaves like saw ("A", "B") > ran',
    ]);
  });

  it("share one describe for a common beginning, even when they are apart", () => {
    expect(under("once")).toEqual([
      "counted > behaves like fine > ran",
      "counted > A > behaves like fine > ran",
      "behaves like fine > ran",
      "is opened once",
    ]);
  });

  it("keep different arguments apart when their titles agree", () => {
    expect(under("objects")).toEqual([
      "with > behaves like saw > ran",
      "with > behaves like fine > ran",
      "with #2 > behaves like saw > ran",
    ]);
  });

  it("keep 0 and -0 apart", () => {
    expect(under("zeros")).toEqual([
      "with (0) > behaves like saw (0) > ran",
      "with (-0) > behaves like saw (-0) > ran",
    ]);
  });

  it("keep two groups of one name apart", () => {
    expect(under("namesakes")).toEqual(['A > behaves like saw ("A") > ran', 'A #2 > behaves like saw ("other") > ran']);
  });

  it("take a customisation on any item", () => {
    expect(under("custom")).toEqual([
      'A x > behaves like saw ("A", "x") > ran',
      'A > behaves like saw ("A", "y") y > ran',
    ]);
  });

  it("see the groups that an earlier context defines", () => {
    expect(under("inner")).toEqual(["defining > behaves like local > ran"]);
  });

  it("can be skipped and focused", () => {
    expect(under("skipped", run.skipped)).toHaveLength(2);
    expect(under("focus")).toEqual(["A > behaves like fine > ran"]);
    expect(under("focus", run.skipped)).toEqual(["B > behaves like fine > ran"]);
  });
});

describe("a failure", () => {
  const title = 'A > B > behaves like saw ("Z") > ran';

  it("names its own line, and the call for a beginning that it shares", () => {
    expect(run.failureOf(title)).toContain(
      [
        'Shared group "saw" included at trail.test.js:4',
        "Scenario 2 of trail.test.js:4",
        'Shared group "B" included at trail.test.js:4',
        'Shared group "A" included at trail.test.js:2',
        "Rerun: ",
      ].join("\n"),
    );
  });

  it("names its line when a context's hook fails", () => {
    expect(run.failureOf("broken > behaves like fine > ran")).toMatch(/no database[^]*Scenario 3 of trail.test.js:5/);
  });

  it("can be run alone", () => {
    expect(project.rerun(run.failureOf(title))).toMatchObject({ failed: [title], passed: [] });
  });

  it("is located in the test file", () => {
    expect(run.tests.find((test) => test.title.startsWith("broken"))?.line).toBe(5);
  });
});

describe("misuse", () => {
  it.each(MISUSES)("fails the file at the line: %s", (name, line, message) => {
    const { printed } = run.file(`${name}.test.js`);
    expect(printed).toContain(message);
    expect(framedLines(printed)).toEqual([`4 | ${line},`]);
  });

  it.each(BAD_CALLS)("fails the file at the call: %s", (name, call, message) => {
    const { printed } = run.file(`${name}.test.js`);
    expect(printed).toContain(message);
    expect(framedLines(printed)).toEqual([`2 | ${call}`]);
  });

  it("is refused inside a test", () => {
    expect(messageFrom(() => scenarios([["A"]]))).toContain("scenarios was called while tests were running");
  });
});
