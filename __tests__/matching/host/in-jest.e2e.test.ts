import { framedLines } from "../../support/messages";
import { Project } from "../../support/project";
import type { Run } from "../../support/report";

const header = `const { aggregateFailures, defineMatcher, matchers, step } = require("jest-behaves");
      const tick = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      const beStored = defineMatcher("toBeStored", () => ({ match: async (id) => id === 1 }));`;

const ownMatcher = {
  dsl: 'require("jest-behaves").defineMatcher("toContainExactly", () => ({ match: (text) => text === "mine" }));',
  extend: 'expect.extend({ toContainExactly: (text) => ({ pass: text === "mine", message: () => "" }) });',
};
const loadOurs = 'require("jest-behaves/matchers");';
const replacements = Object.entries(ownMatcher).flatMap(([how, own]) =>
  Object.entries({ first: own + loadOurs, last: loadOurs + own }).map(([when, code]) => [
    `${how}-${when}.test.js`,
    `${code} it("is replaced", () => {
      expect("mine").toContainExactly();
      expect(["mine"]).toEqual([expect.toContainExactly()]);
      expect("mine").to(require("jest-behaves").matchers.containExactly());
      expect([1]).to(require("jest-behaves/matchers").containExactly([1]));
    });`,
  ]),
);

const files = {
  ...Object.fromEntries(replacements),
  "await.test.js": `
      ${header}
      it("forgets a match", () => { expect(1).toBeStored(); });
      it("forgets a mismatch", () => { expect(2).to(beStored()); });
      it("forgets one that has settled", async () => { expect(1).toBeStored(); await tick(5); });
      it("forgets a step", () => { step("wait", async () => {}); });
      it("forgets aggregateFailures", () => { aggregateFailures(async () => {}); });
      it("forgets a soft async matcher", () => { aggregateFailures((expect) => { expect(1).toBeStored(); }); });
      it.concurrent("forgets concurrently", async () => { expect(1).toBeStored(); await tick(5); });
      it.concurrent("awaits concurrently", async () => { await tick(1); await expect(1).toBeStored(); });
      it("returns", () => expect(1).toBeStored());
      it("awaits later", async () => { const pending = expect(1).toBeStored(); await tick(5); await pending; });
      it("awaits together", () => Promise.all([expect(1).toBeStored(), step("wait", () => tick(1))]));
      it("calls done", (done) => { expect(1).toBeStored().then(done, done); });
      it("awaits a failure", async () => { await expect(2).toBeStored(); });`,
  "count.test.js": `
      ${header}
      const twice = (n) => { expect(n).toBeDefined(); expect(n).toBe(1); };
      const beOne = defineMatcher("toBeOne", () => ({ assert: twice }));
      defineMatcher("toBeOneSoon", () => ({ async assert(n) { twice(n); await tick(5); twice(n); } }));
      defineMatcher("toLookLikeOne", () => ({ match: (n) => (twice(n), true) }));
      expect.extend({ toBeForeign: (n) => (twice(n), { pass: true, message: () => "" }) });
      const counts = (title, number, body) => it(title, async () => { expect.assertions(number); await body(); });
      counts("assert", 3, () => { expect(1).toBeOne(); expect(2).not.toBeOne(); expect([1]).toEqual([beOne()]); });
      counts("async assert", 1, () => expect(1).toBeOneSoon());
      counts("match", 1, () => expect(1).toLookLikeOne());
      counts("matchers.*", 1, () => expect(1).to(matchers.be(1).and(matchers.beForeign())));
      counts("beside an async assert", 2, () => Promise.all([expect(1).toBeOneSoon(), tick(1).then(() => expect(1).toBe(1))]));
      counts("aggregateFailures", 2, () => aggregateFailures((expect) => { expect(1).toBe(1); expect(1).toBeOne(); }));
      counts("a wrong count", 2, () => expect(1).toBeOne());`,
  "frames.test.js": `
      ${header}
      const { beWithin, satisfy } = require("jest-behaves/matchers");
      it("mismatch", () => expect([1]).toContainExactly([2]));
      it("refusal", () => expect(1).not.toContainExactly([2]));
      it("unfinished", () => expect(1).not.to(beWithin(1)));
      it("async misuse", () => expect(1).to(satisfy(async () => "yes")));
      it("async refusal", () => expect("a").to(beStored().or(matchers.beGreaterThan(1))));
      it("refusal under resolves", () => expect(Promise.resolve(1)).resolves.toContainExactly([1]));
      it("async misuse under resolves", () => expect(Promise.resolve(1)).resolves.to(satisfy(async () => "yes")));
      it("in a step", () => step("pay", () => expect(1).toBe(2)));`,
  "values.test.js": `
      ${header}
      const { all } = require("jest-behaves/matchers");
      it("survives resetModules", () => {
        const before = matchers.be(1);
        jest.resetModules();
        expect([1]).to(require("jest-behaves/matchers").all(before.or(beStored())).and(all(before)));
      });
      it("lacks a snapshot", () => expect(2).to(matchers.matchSnapshot()));`,
};

let run: Run;
beforeAll(() => {
  run = new Project(files, { setupFiles: [] }).run(["--runInBand", "--ci"]);
});

describe("a forgotten await", () => {
  it.each([
    ["forgets a match", "expect(...).toBeStored(...)"],
    ["forgets a mismatch", "expect(...).to(...)"],
    ["forgets one that has settled", "expect(...).toBeStored(...)"],
    ["forgets a step", 'step("wait")'],
    ["forgets aggregateFailures", "aggregateFailures(...)"],
    ["forgets a soft async matcher", "aggregateFailures(...)"],
    ["forgets concurrently", "expect(...).toBeStored(...)"],
  ])("fails the test that %s, at its line", (title, call) => {
    expect(run.failureOf(title)).toContain(
      `${call} is async, and the test ended without awaiting it. An \`await\` is missing: put one before it.`,
    );
    expect(framedLines(run.file("await.test.js").printed)).toContainEqual(expect.stringContaining(`"${title}"`));
  });

  it("fails no test that waits", () => {
    const titles = ["awaits concurrently", "returns", "awaits later", "awaits together", "calls done"];
    expect(run.passed).toEqual(expect.arrayContaining(titles));
    expect(run.failureOf("awaits a failure")).not.toContain("is missing");
  });
});

describe("expect.assertions", () => {
  it.each(["assert", "async assert", "match", "matchers.*", "beside an async assert", "aggregateFailures"])(
    "counts only the test's own expectations: %s",
    (title) => expect(run.passed).toContain(title),
  );

  it("still fails a wrong count", () => {
    expect(run.failureOf("a wrong count")).toContain("Expected two assertions to be called but received one");
  });
});

it.each(replacements)("lets the user's matcher replace a ready-made one: %s", (file) => {
  expect(run.file(file)).toEqual({ status: "passed", printed: "" });
});

it("draws every code frame on the user's line, and shows no frame of the library", () => {
  const { printed } = run.file("frames.test.js");
  expect(framedLines(printed).map((line) => parseInt(line))).toEqual([5, 6, 7, 8, 9, 10, 11, 12]);
  expect(printed).not.toContain("jest-behaves/build");
});

it("composes values from two copies of the package", () => {
  expect(run.passed).toContain("survives resetModules");
});

it("reports a snapshot that matchers.matchSnapshot() cannot find", () => {
  expect(run.failureOf("lacks a snapshot")).toContain("not written");
});
