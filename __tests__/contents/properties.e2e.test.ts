import fs from "node:fs";
import fc from "fast-check";
import { contentsOf } from "jest-behaves";
import { change } from "jest-behaves/matchers";
import { Fingerprinter, isLoose } from "../../matchers/contain-exactly/fingerprint";
import { fileWith } from "../support/files";
import { Project, TYPESCRIPT } from "../support/project";
import type { Run } from "../support/report";
import { around, blindShapes, build, leafOf, visibleShapes, type Shape } from "./shapes";

const options = { seed: 20_240_913, numRuns: 400 };
const forAll = (shapes: fc.Arbitrary<Shape>, check: (shape: Shape) => void) =>
  fc.assert(fc.property(shapes, check), options);

const copyOf = (value: unknown) => where.file(cell, { fields: { cell: () => value } }).rows[0]?.cell;
const cell = fileWith("a.csv", "cell\nx\n");

describe("change", () => {
  it("notices a change of one part, and only that", () => {
    forAll(visibleShapes, (shape) => {
      const box = { n: 1 };
      expect(() => box.n++).to(change(() => around(shape, box)));
      expect(() => box.n++).to(change(() => build(shape, box.n)));
      expect(() => box.n).not.to(change(() => build(shape, box.n)));
    });
  });

  it("never calls two parts the same that it cannot see", () => {
    forAll(blindShapes, (shape) => {
      let n = 1;
      const leaf = leafOf(shape, n);
      expect(() => n).not.to(change(() => around(shape, leaf)));
      expect(() => expect(() => n++).not.to(change(() => build(shape, n)))).toThrow(/but it changed|cannot be told/);
    });
  });
});

describe("the copy of a row", () => {
  it("holds all that the cell holds", () => {
    forAll(visibleShapes, (shape) => {
      const copy = contentsOf(copyOf(build(shape, 1)));
      expect([1, 2].map((n) => copy.equals(contentsOf(build(shape, n))))).toEqual([true, false]);
    });
  });

  it("shares no plain data with it", () => {
    forAll(visibleShapes, (shape) => {
      const bytes = Uint8Array.of(1);
      const copy = copyOf(around(shape, bytes));
      const before = contentsOf(copy, { plainOnly: true });
      bytes.fill(2);
      // The keys of a map are not copied, so that they still find their values.
      expect(before.equals(contentsOf(copy, { plainOnly: true })) || shape.holders.includes("map key")).toBe(true);
    });
  });
});

it("is hashed by toContainExactly so that values with the same contents always meet", () => {
  forAll(visibleShapes, (shape) => {
    const [one, same, other] = [1, 1, 2].map((n) => build(shape, n));
    const hasher = new Fingerprinter();
    const [first, second, third] = [one, same, other].map((value) => hasher.of(value)) as [number, number, number];
    expect(contentsOf(one).equals(contentsOf(same))).toBe(true);
    expect(first === second || isLoose(first)).toBe(true);
    expect(first !== third && contentsOf(one).equals(contentsOf(other))).toBe(false);
  });
});

describe("in a real run", () => {
  const source = `
    import fc from "fast-check";
    import { aRoundTrip } from "jest-behaves/shared";
    import { blindShapes, build, visibleShapes } from "./shapes";

    const n = Number(process.env.N);
    for (const [sort, shapes, numRuns] of [["visible", visibleShapes, 150], ["blind", blindShapes, 30]] as const) {
      fc.sample(shapes, { seed: ${options.seed}, numRuns }).forEach((shape, index) => {
        describe(sort + " " + index + " " + JSON.stringify(shape), () => {
          it("golden", () => expect([build(shape, n)]).toMatchGoldenFile(sort + index + ".txt"));
          itBehavesLike(aRoundTrip, { encode: () => n, decode: (n: number) => build(shape, n) }, [build(shape, 1)]);
        });
      });
    }`;
  // Jest's report cannot hold the bigints and cycles that a failed `toEqual` attaches.
  const withoutDetails = `
    module.exports = (all) => {
      for (const test of all.testResults[0].testResults) test.failureDetails = [];
      return all;
    };`;
  const project = new Project(
    { "a.test.ts": source, "shapes.ts": fs.readFileSync(`${__dirname}/shapes.ts`), "results.js": withoutDetails },
    { ...TYPESCRIPT, testResultsProcessor: "./results.js" },
  );
  const run = (n: number, flag: string) => project.run([flag, "-t", "golden$|from its encoding$"], { N: `${n}` });
  const ran = ({ tests }: Run, sort: string) =>
    tests.filter(({ title, status }) => title.startsWith(sort) && status !== "pending");
  let same: Run;
  let changed: Run;

  beforeAll(() => {
    [same, changed] = [run(1, "-u"), run(2, "--ci")];
  });

  it("a golden file and aRoundTrip accept the same value", () => {
    expect(ran(same, "visible")).toHaveLength(300);
    expect(ran(same, "visible").filter(({ status }) => status !== "passed")).toEqual([]);
  });

  it("they notice a change of one part", () => {
    expect(ran(changed, "visible")).toHaveLength(300);
    const isNoticed = /they first differ|toEqual|went in as/;
    expect(ran(changed, "visible").filter(({ failure }) => !isNoticed.test(failure))).toEqual([]);
  });

  it("they refuse a part that shows nothing", () => {
    expect(ran(same, "blind")).toHaveLength(60);
    const isRefused = /cannot (store the value|compare the sample)/;
    expect(ran(same, "blind").filter(({ failure }) => !isRefused.test(failure))).toEqual([]);
  });
});
