import { Project } from "../support/project";
import type { Run } from "../support/report";

let run: Run;

beforeAll(() => {
  run = new Project({
    "titles.test.js": String.raw`
      sharedExamples("g", () => { it("t", () => {}); });
      describe("primitives", () => { itBehavesLike("g", "a", 1, -0, 2n, true, null, undefined, Symbol("s")); });
      describe("others", () => { itBehavesLike("g", {}, [1], () => 1); itBehavesLike("g", {}, 8, []); });
      describe("long", () => { itBehavesLike("g", "x".repeat(40)); itBehavesLike("g", "x".repeat(41)); });
      describe("hostile", () => { itBehavesLike("g", 'a\n"%s" $&', customize("b\nc", () => {})); });
      describe("repeats", () => {
        describe("behaves like g", () => { it("t", () => {}); });
        itBehavesLike("g");
        itBehavesLike("g");
        itBehavesLike("g", "a");
        itBehavesLike("g", "A");
        describe("inner", () => { itBehavesLike("g"); });
      });
      describe("in place", () => { includeExamples("g", 1); });`,
    "scopes.test.js": `
      const says = (text) => () => { it(text, () => {}); };
      sharedExamples("g", says("top"));
      sharedExamples("outer", () => { includeExamples("g"); });
      let handle;
      describe("near", () => {
        handle = sharedContext("g", says("near"));
        describe("below", () => { includeExamples("g"); includeExamples("outer"); });
      });
      describe("sibling", () => { sharedExamples("g", says("sibling")); includeContext("g"); });
      describe.each(["each"])("%s", () => { includeExamples("g"); includeExamples(handle); });
      describe("same line", () => {
        for (const text of ["first", "second"]) sharedExamples("again", says(text));
        includeExamples("again");
      });
      sharedExamples("a tree", (depth) => {
        if (depth > 1) includeExamples("a tree", depth - 1);
        else it("reached", () => {});
      });
      describe("50 levels", () => { includeExamples("a tree", 50); });`,
    "skip.test.js": `
      sharedExamples("g", () => { it("t", () => {}); });
      describe("skip", () => { itBehavesLike.skip("g", 1); itBehavesLike("g", 2); });`,
    "only.test.js": `
      sharedExamples("g", () => { it("t", () => {}); });
      sharedExamples("h", () => { itBehavesLike("g"); });
      describe("only", () => { itBehavesLike("g", 1); itBehavesLike.only("h"); it("plain", () => {}); });`,
  }).run();
});

/** The titles below a top-level describe, without it. */
const under = (top: string, titles = run.passed) =>
  titles.filter((title) => title.startsWith(`${top} > `)).map((title) => title.slice(top.length + 3));

describe("a title", () => {
  it("shows primitive arguments in brackets", () => {
    expect(under("primitives")).toEqual(['behaves like g ("a", 1, -0, 2n, true, null, undefined, Symbol(s)) > t']);
  });

  it("leaves objects and functions out", () => {
    expect(under("others")).toEqual(["behaves like g > t", "behaves like g (8) > t"]);
  });

  it("cuts a string at 40 characters", () => {
    const forty = "x".repeat(40);
    expect(under("long")).toEqual([`behaves like g ("${forty}") > t`, `behaves like g ("${forty}…") > t`]);
  });

  it("ends with the label, and keeps text as text on one line", () => {
    expect(under("hostile")).toEqual([String.raw`behaves like g ("a\n\"%s\" $&") b\nc > t`]);
  });

  it("is numbered when its describe has it already, in any letter case", () => {
    expect(under("repeats")).toEqual([
      "behaves like g > t",
      "behaves like g #2 > t",
      "behaves like g #3 > t",
      'behaves like g ("a") > t',
      'behaves like g ("A") #2 > t',
      "inner > behaves like g > t",
    ]);
  });

  it("is not added by an inclusion in place", () => {
    expect(under("in place")).toEqual(["t"]);
  });
});

describe("a name", () => {
  it("means the nearest group, also inside another group's body", () => {
    expect(under("near")).toEqual(["below > near", "below > near"]);
  });

  it("may be reused by a sibling", () => {
    expect(under("sibling")).toEqual(["sibling"]);
  });

  it("is not visible outside its describe, though its handle works there", () => {
    expect(under("each")).toEqual(["top", "near"]);
  });

  it("may be defined again by the same line", () => {
    expect(under("same line")).toEqual(["second"]);
  });
});

it("allows recursion that ends within 50 levels", () => {
  expect(under("50 levels")).toEqual(["reached"]);
});

it("skips with itBehavesLike.skip", () => {
  expect(under("skip", run.skipped)).toEqual(["behaves like g (1) > t"]);
  expect(under("skip")).toEqual(["behaves like g (2) > t"]);
});

it("focuses with itBehavesLike.only, nested groups included", () => {
  expect(under("only")).toEqual(["behaves like h > behaves like g > t"]);
  expect(under("only", run.skipped)).toEqual(["behaves like g (1) > t", "plain"]);
});
