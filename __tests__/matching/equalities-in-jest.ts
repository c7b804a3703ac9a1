import { Project, resolveInHost } from "../support/project";
import type { Run } from "../support/report";

// pnpm shows a package only to those that depend on it.
const jestExpect = require.resolve("@jest/expect", { paths: [resolveInHost("@jest/globals")] });
const expectPackage = require.resolve("expect", { paths: [jestExpect] });

const plain = `
  const broken = { get a() { throw new Error("getter"); } };
  it("differs", () => expect({ a: [1] }).toEqual({ a: [expect.any(String)] }));
  it("is refused", () => expect(1).toMatchObject({}));
  it("crashes", () => expect(broken).toStrictEqual({ a: 1 }));
  it("was not called", () => expect(jest.fn()).toHaveBeenCalledWith(1));
  it("is not the same", () => expect(Promise.resolve([])).resolves.toBe([]));`;

const header = `const { defineMatcher, given, matchers, not } = require("jest-behaves");
  const { all, matchGoldenFile, satisfy } = require("jest-behaves/matchers");`;

const files = {
  "plain.test.js": `if (process.env.LOAD) { ${header.replaceAll("\n", "")} given("a", () => 1); matchers.beNull(); }${plain}`,
  "reasons.test.js": `${header}
    require(${JSON.stringify(expectPackage)});
    const beOdd = satisfy((n) => n % 2 === 1, "be odd");
    const team = given("team", () => "red");
    const spy = jest.fn();
    spy({ n: 4, team: "red" });
    it("nests", () => expect({ a: [4] }).toEqual(expect.objectContaining({ a: [beOdd] })));
    it("calls", () => expect(spy).toHaveBeenCalledWith({ n: beOdd, team }));
    it("reads a handle", () => expect(spy).not.toHaveBeenCalledWith({ n: 4, team }));
    it.each([new Error("no"), "no", { message: "no" }, () => { throw new Error("no"); }])("agrees on %p", async (reason) => {
      const outcome = (assertion) => assertion.then(() => "passed", () => "failed");
      const refused = () => expect(Promise.reject(reason)).rejects;
      expect(await outcome(refused().to(matchers.throw("no")))).toBe(await outcome(refused().toThrow("no")));
      expect(await outcome(refused().not.to(matchers.throw()))).toBe(await outcome(refused().not.toThrow()));
    });
    for (const label of [1, 9]) describe("scope " + label, () => {
      defineMatcher("toBeLabel", () => ({ match: (n) => n === label }));
      it("keeps " + label, () => expect(label).toBeLabel());
    });`,
  "changed.test.js": `${header}
    const registry = globalThis[Symbol.for("$$jest-matchers-object")];
    it("meets a changed registry", () => {
      registry.matchers = {};
      satisfy(() => true).asymmetricMatch(1);
    });`,
  "approving.test.js": `${header}
    const value = process.env.LOAD ? "old" : "new";
    const orNew = (matcher) => (process.env.LOAD ? matcher : matcher.or(matchers.be("new")));
    const byAssert = defineMatcher.value("beGolden", () => ({ assert: (text) => expect(text).toMatchGoldenFile("assert.txt") }));
    it("beside an or", () => {
      expect(value).to(orNew(matchGoldenFile("direct.txt")));
      expect([value]).to(all(orNew(matchGoldenFile("inner.txt"))));
      expect(value).to(orNew(byAssert()));
      expect(value).to(orNew(matchers.matchSnapshot()));
    });
    it("beside an and", () => expect(value).to(matchGoldenFile("and.txt").and(expect.any(String))));
    it("rejects", () => expect(Promise.reject(new Error("said"))).rejects.to(matchers.throwErrorMatchingSnapshot()));
    it("twice", () => expect([1, 2]).to(all(matchers.matchSnapshot())));`,
};

/** What leans on Jest's registry of matchers and on its snapshot state. */
// eslint-disable-next-line jest/no-export -- the tests of each host run these too
export function testEqualitiesInJest() {
  const project = new Project(files, { setupFiles: [] });
  let loaded: Run;
  let again: Run;
  beforeAll(() => {
    loaded = project.run(["--runInBand", "-u"], { LOAD: "1" });
    again = project.run(["--runInBand", "-u", "plain", "approving"]);
  });

  it.each(["differs", "is refused", "crashes", "was not called", "is not the same"])(
    "leaves the failure and the stack of a plain test as they are: %s",
    (title) => {
      const upToTheTest = (run: Run) => /^[^]*plain\.test\.js.*/.exec(run.failureOf(title))![0];
      expect(upToTheTest(loaded)).toBe(upToTheTest(again));
    },
  );

  it("gives reasons and reads handles, also after `expect` is imported anew", () => {
    expect(loaded.failureOf("nests")).toContain("• a[0]: Expected 4 to be odd");
    expect(loaded.failureOf("calls")).toContain("• call 1, argument 1, n: Expected 4 to be odd");
    expect(loaded.failureOf("reads a handle")).toContain('[Function team] stands for "red"');
  });

  it("gives matchers.throw the verdict of toThrow under .rejects, and scopes matchers", () => {
    expect(loaded.passed.filter((title) => /agrees on|keeps/.test(title))).toHaveLength(6);
  });

  it("refuses a Jest whose registry has changed", () => {
    expect(loaded.failureOf("meets a changed registry")).toContain("relies on the registry of Jest's matchers");
  });

  it("approves nothing beside an .or", () => {
    expect(again.passed).toEqual(expect.arrayContaining(["beside an or", "beside an and", "rejects"]));
    const stored = ["direct", "inner", "assert", "and"].map((name) => project.read(`${name}.txt`));
    expect(stored).toEqual(["old", "old", "old", "new"]);
    expect(project.read("__snapshots__/approving.test.js.snap")).toMatch(
      /beside an or 1`] = `"old"`[^]*rejects 1`] = `"said"`/,
    );
  });

  it("refuses a snapshot that one assertion takes twice", () => {
    expect(again.failureOf("twice")).toContain("One assertion evaluated toMatchSnapshot twice");
  });
}
