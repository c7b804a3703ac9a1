import { runTests } from "../../support/project";
import type { Run } from "../../support/report";

const TWICE = {
  toContainEqual: "expect([1, 2]).toContainEqual(neverBoth)",
  toHaveBeenCalledWith: "expect(mock).toHaveBeenCalledWith(neverBoth)",
  toHaveReturnedWith: "expect(mock).toHaveReturnedWith(neverBoth)",
  arrayContaining: "expect([1, 2]).toEqual(expect.arrayContaining([neverBoth]))",
  "a set": "expect(new Set([1, 2])).toEqual(new Set([snapshot, 0]))",
  toThrow: "expect(() => { throw error; }).toThrow(inList)",
  "toThrow under rejects": "expect(Promise.reject(error)).rejects.toThrow(inList)",
  "the properties of toMatchSnapshot":
    "expect({ list: [1, 2] }).toMatchSnapshot({ list: expect.arrayContaining([neverBoth]) })",
  "another package's matcher": "expect([1, 2]).toEqualEach(snapshot)",
  "another package's async matcher": "expect([1, 2]).toEqualEachLater(snapshot)",
  "another package's matcher as a value": "expect([1, 2]).to(matchers.equalEachLater(snapshot))",
};

let run: Run;

beforeAll(() => {
  const source = `const { matchers } = require("jest-behaves");
    expect.extend({
      toEqualEach(items, wanted) { return { pass: items.every((item) => this.equals(item, wanted)) }; },
      async toEqualEachLater(items, wanted) {
        for (const item of items) if (!this.equals(await item, wanted)) return { pass: false };
        return { pass: true };
      },
    });
    const snapshot = matchers.matchSnapshot();
    const neverBoth = snapshot.and(matchers.beNull());
    const inList = expect.objectContaining({ list: expect.arrayContaining([neverBoth]) });
    const error = Object.assign(new Error(), { list: [1, 2] });
    const mock = jest.fn((n) => n);
    [1, 2].forEach((n) => mock(n));
    ${Object.entries(TWICE)
      .map(([title, body]) => `it(${JSON.stringify(title)}, () => ${body});`)
      .join("\n")}
    it("once each", () => { expect([1]).toEqualEach(snapshot); expect([2]).toEqualEach(snapshot); });
    it("once in the next test", () => expect([1]).toEqualEach(snapshot));
    it("and in the one after it", () => expect([1]).toEqualEach(snapshot));`;
  run = runTests(source, {}, ["--ci=false"]);
});

it.each(Object.keys(TWICE))("refuses a snapshot that is evaluated twice by %s", (title) => {
  expect(run.failureOf(title)).toContain("One assertion evaluated toMatchSnapshot twice");
});

it("lets one snapshot matcher serve several assertions and tests", () => {
  expect(run.passed).toEqual(["once each", "once in the next test", "and in the one after it"]);
});
