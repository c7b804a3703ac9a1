import { framedLines } from "../../support/messages";
import type { Run } from "../../support/report";

/** A small TypeScript project that uses every feature. Tests whose titles start with "fails" do. */
export const sample = {
  "money.ts": `
    export type Cents = number;

    /**
     * @example
     * toCents(1.5) // => 150
     */
    export function toCents(amount: number): Cents {
      return Math.round(amount * 100);
    }`,
  "support.ts": `
    import { expect, it } from "@jest/globals";
    import { defineMatcher, sharedExamples, type GroupsOf, type MatchersOf } from "jest-behaves";

    export const beEven = defineMatcher("toBeEvenNumber", () => ({ match: (n: number) => n % 2 === 0 }));
    export const beStored = defineMatcher("toBeStored", () => ({ match: async (id: number) => id === 1 }));
    export const even = sharedExamples("even", (n: number) => {
      it("is", () => expect(n).toBeEvenNumber());
    });

    declare module "jest-behaves" {
      interface CustomMatchers extends MatchersOf<typeof import("./support.js")> {}
      interface SharedGroups extends GroupsOf<typeof import("./support.js")> {}
    }`,
  "cases.yaml": "right: { amount: 1, cents: 100 }\nfails in YAML: { amount: 1, cents: 1 }\n",
  "cases.csv": "amount;cents\n1,5;150\n",
  "total.txt": "150",
  "passing.test.ts": `
    import { describe, expect, it } from "@jest/globals";
    import { aggregateFailures, given, itBehavesLike, matchers, scenarios, sharedContext, specify, where } from "jest-behaves";
    import { all, beWithin } from "jest-behaves/matchers";
    import { aKeyValueStore } from "jest-behaves/shared";
    import { toCents } from "./money.js";
    import { beEven } from "./support.js";

    const tornDown: number[] = [];
    const amount = given("amount", () => 1, { teardown: (value) => tornDown.push(value) });

    itBehavesLike("even", 2);
    itBehavesLike(aKeyValueStore, () => new Map());
    scenarios([[sharedContext("anyone", () => {}), ["even", 4]]]);
    specify(amount).to(beWithin(0.5).of(1).and(matchers.beGreaterThan(0)));
    where.file("cases.csv", { fields: { amount: "number", cents: "number" } }).it(({ cents }) => expect(toCents(amount())).toBe(cents));
    where.product({ amount: [1, 2] }).it.concurrent(async (row) => {
      await Promise.resolve();
      expect(amount()).toBe(row.amount);
    });
    describe("matchers", () => {
      it("compose", () => aggregateFailures((expect) => expect({ sizes: [2, 4] }).toEqual({ sizes: all(beEven()) })));
      it("wait", () => expect(1).toBeStored());
      it("count once", () => {
        expect.assertions(1);
        expect([2]).to(all(matchers.be(2)));
      });
    });`,
  "globals.test.ts": `
    import { expect, it } from "@jest/globals";
    import type {} from "jest-behaves/setup";
    import { toCents } from "./money.js";

    it("sorts", () => expect([1, 2]).toBeCorrectlySorted());
    it("has members", () => expect([1, 2]).toContainExactly([expect.any(Number), 1]));
    it("follows a spec", () => expect(toCents).toFollowSpec([{ input: [1], output: 100 }]));
    it("matches a golden file", () => expect(String(toCents(1.5))).toMatchGoldenFile("total.txt"));
    doctest("./money.ts");`,
  "failing.test.ts": `
    import { describe, expect, it } from "@jest/globals";
    import { itBehavesLike, specDsl, specify, where } from "jest-behaves";
    import { toCents, type Cents } from "./money.js";
    import "./support.js";

    interface Price {
      amount: number;
      cents: Cents;
    }
    const check = ({ amount, cents }: Price): void => expect(toCents(amount)).toBe(cents);
    const { failsAsAWord } = specDsl({ contexts: {}, expectations: { failsAsAWord: () => expect(1).toBe(2) } });

    where([
      { amount: 1, cents: 100, $name: "right row" },
      { amount: 2, cents: 2, $name: "fails in a row" },
    ]).it(check);
    where.file<Price>("cases.yaml").it(check);
    describe("fails in a group", () => {
      itBehavesLike("even", 3);
    });
    failsAsAWord();
    specify("fails").toHaveLength(1);
    it("fails to await", () => void expect(1).toBeStored());`,
};

const FAILING = [
  "fails in a row",
  "fails in YAML",
  "fails in a group > behaves like even (3) > is",
  "fails as a word",
  '"fails" is expected to have length 1',
  "fails to await",
];

/** What a run of the whole sample shows, in a form that is the same on every host. */
export function outcomeOf(run: Run) {
  const { printed } = run.file("failing.test.ts");
  return {
    others: [run.file("passing.test.ts"), run.file("globals.test.ts")],
    failed: run.failed.toSorted(),
    trails: printed.match(/(Case \d+ of|included at) \S+/g)?.sort(),
    codeFrames: framedLines(printed)
      .map((line) => line.slice(0, 22))
      .sort(),
    libraryFrames: run.tests.flatMap(({ failure }) => failure.match(/.*jest-behaves.build.*/g) ?? []),
  };
}

export const RIGHT_OUTCOME: ReturnType<typeof outcomeOf> = {
  others: Array(2).fill({ status: "passed", printed: "" }),
  failed: FAILING.toSorted(),
  trails: ["Case 2 of cases.yaml:2", "Case 2 of failing.test.ts:15", "included at failing.test.ts:19"],
  codeFrames: [
    "10 | const check = ({ ",
    "2 | fails in YAML: { a",
    "21 | failsAsAWord();",
    '22 | specify("fails").',
    '23 | it("fails to awai',
    '7 | it("is", () => exp',
  ],
  libraryFrames: [],
};
