import { runTests } from "../support/project";
import type { Run } from "../support/report";

let run: Run;

beforeAll(() => {
  run = runTests(`
    const { all, change, satisfy } = require("jest-behaves/matchers");
    const { aComparator, anIterable } = require("jest-behaves/shared");
    const rejects = async () => { throw new Error("left unhandled"); };
    const fails = async (work) => {
      await expect((async () => work())()).rejects.toThrow();
      await new Promise((resolve) => setTimeout(resolve, 5));
    };

    describe("a rejection", () => {
      it("of by", () => fails(() => expect([1, 2, 3]).toBeCorrectlySorted({ by: rejects })));
      it("of compare", () => fails(() => expect([1, 2]).toBeCorrectlySorted({ compare: rejects })));
      it("of scrub", () => fails(() => expect("a").toMatchGoldenFile("a.txt", { scrub: rejects })));
      it("of a golden value", () => fails(() => expect(rejects()).toMatchGoldenFile("a.txt")));
      it("of a nested predicate", () => fails(() => expect([1]).toEqual([satisfy(rejects)])));
      it("of a nested change", () => fails(() => expect([rejects]).toEqual([change(() => 1)])));
      it("of a nested spec", () => fails(() => expect([rejects]).toEqual([expect.toFollowSpec([{ input: [], output: 1 }])])));
      it("of a reader", () => fails(() => expect(rejects).to(change(rejects).and(change(rejects)))));
    });

    describe("groups", () => {
      itBehavesLike(aComparator, rejects, [1, 2, 3]);
      itBehavesLike(anIterable, () => ({ [Symbol.iterator]: () => ({ next: rejects }) }), [1]);
      afterEach(() => new Promise((resolve) => setTimeout(resolve, 5)));
    });

    describe("then", () => {
      let calls;
      beforeEach(() => { calls = 0; });
      const query = () => ({ then: (resolve) => resolve(++calls > 0) });
      const once = (title, work) => it(title, async () => { await work(); expect(calls).toBe(1); });
      once("change", () => expect(query).to(change(() => calls).and(change(() => calls).by(1))));
      once("satisfy", () => expect([1]).to(all(satisfy(query))));
      once("a spec", () => expect(query).toFollowSpec([{ input: [], output: true, outputIn: [true] }]));
      it("scrub", () => {
        expect(() => expect("a").toMatchGoldenFile("a.txt", { scrub: query })).toThrow("returned a promise");
        expect(calls).toBe(0);
      });
    });`);
});

it("leaves no promise of a user's function unhandled", () => {
  expect(run.passed.filter((title) => title.startsWith("a rejection"))).toHaveLength(8);
  expect(run.output).not.toContain("left unhandled\n");
  expect(run.output).toContain("the first 3 of 9 wrong pairs");
});

it("calls a thenable's `then` only as often as the user would", () => {
  expect(run.passed.filter((title) => title.startsWith("then"))).toHaveLength(4);
});
