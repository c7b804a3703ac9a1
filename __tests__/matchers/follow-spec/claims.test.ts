import fs from "node:fs";
import { matchers } from "jest-behaves";
import { beWithin, satisfy, type SpecRow } from "jest-behaves/matchers";
import { messageFrom } from "../../support/messages";

class Refusal extends RangeError {}

const throwing = (error: unknown) => () => {
  throw error;
};

type Claims = Omit<SpecRow, "input">;

const check = (subject: () => unknown, claims: Claims) => expect(subject).toFollowSpec([{ input: [], ...claims }]);

/** What the report says of the one row, after its input. */
const complaint = (subject: () => unknown, claims: Claims) =>
  messageFrom(() => check(subject, claims))
    .split("  Input: []\n")[1]
    ?.replace(/^ {2}/gm, "");

describe("a result", () => {
  // prettier-ignore
  const table = where<{ claims: Claims; right: unknown[]; wrong: unknown[]; wanted: string }>([
    { claims: { output: 4 }, right: [4], wrong: [5, "4", undefined], wanted: "4" },
    { claims: { output: undefined }, right: [undefined], wrong: [null, 0], wanted: "undefined" },
    { claims: { output: 0 }, right: [0], wrong: [-0, false], wanted: "0" },
    { claims: { output: NaN }, right: [NaN], wrong: [1], wanted: "NaN" },
    { claims: { output: 1, maxDelta: 0.1 }, right: [0.9, 1, 1.1], wrong: [0.89, 1.11, NaN, "1", null], wanted: "1, give or take 0.1" },
    { claims: { output: Infinity, maxDelta: 1 }, right: [Infinity], wrong: [-Infinity, 1e308], wanted: "Infinity, give or take 1" },
    { claims: { output: 1, maxDelta: 0 }, right: [1], wrong: [1 + Number.EPSILON], wanted: "1, give or take 0" },
    { claims: { outputIn: [1, { a: 2 }] }, right: [1, { a: 2 }], wrong: [2, { a: 3 }], wanted: 'one of [1, {"a": 2}]' },
    { claims: { outputRange: [0, 3] }, right: [0, 3, 2n], wrong: [-1, 3.1, NaN, "2", null], wanted: "a number from 0 to 3" },
    { claims: { outputType: "number" }, right: [1], wrong: ["1", 1n], wanted: 'a value of type "number"' },
    { claims: { outputType: "object" }, right: [{}, []], wrong: [null, 1], wanted: 'a value of type "object"' },
    { claims: { outputType: "array" }, right: [[]], wrong: [{}, null], wanted: 'a value of type "array"' },
    { claims: { outputType: "null" }, right: [null], wrong: [undefined], wanted: 'a value of type "null"' },
    { claims: { outputType: Date }, right: [new Date(0)], wrong: [{}, null, undefined], wanted: "a value of type Date" },
    { claims: { throws: RangeError }, right: [], wrong: [1, new RangeError("returned")], wanted: "a throw of RangeError" },
  ]);

  table.it("is judged by :claims", ({ claims, right, wrong, wanted }) => {
    for (const result of right) check(() => result, claims);
    for (const result of wrong) {
      expect(complaint(() => result, claims)?.split("\nReturned: ")).toEqual([
        `Expected: ${wanted}`,
        expect.any(String),
      ]);
    }
  });

  it("must meet every claim of its row", () => {
    const claims = { outputType: "number", outputRange: [0, 3], outputIn: [1, 2, 9], output: 2 };
    check(() => 2, claims);
    expect([9, 3, 1].map((result) => complaint(() => result, claims)?.split("\n")[0])).toEqual([
      "Expected: a number from 0 to 3",
      "Expected: one of [1, 2, 9]",
      "Expected: 2",
    ]);
  });

  it("gets a diff if it is an object, and a matcher's own message", () => {
    expect(complaint(() => ({ a: 1 }), { output: { a: 2 } })).toContain('-   "a": 2,\n+   "a": 1,');
    expect(complaint(() => 3, { output: beWithin(1).of(5) })).toBe("Expected 3 to be within 1 of 5, but it is 2 away");
    check(() => ({ id: 1 }), { output: { id: expect.any(Number) } });
  });

  where<{ result: unknown; output: unknown }>([
    { result: { a: 1, b: 2 }, output: { a: 1, b: 3 } },
    { result: { a: undefined }, output: { b: 1 } },
    { result: new Array(2), output: new Set() },
    { result: null, output: {} },
  ]).it("is not taken for a look-alike: :result and :output", ({ result, output }) => {
    expect(() => check(() => result, { output })).toThrow("1 of 1 row is wrong");
  });

  it("may be cyclic", () => {
    const [result, output] = [[], []] as unknown[][];
    for (const list of [result, output]) list?.push(list);
    expect(() => result).toFollowSpec([{ input: [], output, outputType: "array" }]);
  });
});

describe("a throw", () => {
  // prettier-ignore
  where<{ throws: SpecRow["throws"]; right: unknown[]; wrong: unknown[] }>([
    { throws: RangeError, right: [new RangeError(), new Refusal()], wrong: [new TypeError("RangeError"), "RangeError", null] },
    { throws: Refusal, right: [new Refusal()], wrong: [new RangeError(), new (class Refusal extends Error {})()] },
    { throws: "RangeError", right: [new Refusal(), { name: "RangeError" }], wrong: [new TypeError(), undefined] },
    { throws: "Refusal", right: [new Refusal(), { name: "Refusal" }], wrong: [new RangeError(), { message: 1 }] },
    { throws: /^no$/, right: ["no"], wrong: ["not"] },
    { throws: "by zero", right: [new Error("divided by zero"), "by zero"], wrong: [new Error("by one")] },
    { throws: /^no/g, right: [new Error("no"), new Error("not")], wrong: [new Error("ah no")] },
  ]).it("is judged by :throws", ({ throws, right, wrong }) => {
    for (const error of right) check(throwing(error), { throws });
    for (const error of wrong) expect(complaint(throwing(error), { throws })).toMatch(/^Expected: a throw of .*\nThrew: /);
  });

  it("may be judged by a matcher, and may come from one of Node's modules", () => {
    const read = () => fs.readFileSync("/no/such/file");
    check(read, { throws: Error });
    check(read, { throws: matchers.matchObject({ code: "ENOENT" }) });
    expect(complaint(read, { throws: satisfy(() => false, "be fine") })).toContain("to be fine");
  });

  it("fails a row that claims a result", () => {
    const subject = throwing(new TypeError("bad"));
    expect(complaint(subject, { output: undefined })).toBe("Expected: undefined\nThrew: TypeError: bad");
    expect(complaint(subject, { outputType: "undefined" })).toBe("Expected: a result\nThrew: TypeError: bad");
  });
});
