import fc from "fast-check";
import { beCorrectlySorted, type SortOptions } from "jest-behaves/matchers";
import { reasonFrom } from "../matching/reason";

const people = [
  { name: { last: "B" }, age: 1 },
  { name: { last: "B" }, age: 2 },
  { name: { last: "C" }, age: 0 },
];
const byLocale = (a: string, b: string) => a.localeCompare(b, "en");

it.each<[string, Iterable<unknown>, SortOptions?]>([
  ["numbers, not as text", [2, 10, Infinity]],
  ["bigints", [2n, 10n]],
  ["strings, by code unit", ["B", "a"]],
  ["booleans", [false, true]],
  ["dates", [new Date(2), new Date(10)]],
  ["a typed array", Int8Array.of(-1, 1)],
  ["a Set", new Set([1, 2])],
  ["descending items", [3, 3, 1], { descending: true }],
  ["items by a key", people.slice(0, 2), { by: "age" }],
  ["items by an index", [[1], [2]], { by: 0 }],
  ["items by a dotted path", people, { by: "name.last" }],
  ["items by a key that has a dot", [{ "a.b": 1 }, { "a.b": 2 }], { by: "a.b" }],
  ["items by a function", ["b", "aa"], { by: (text: string) => text.length }],
  ["ties by a later key", people, { by: ["name.last", "age"], strict: true }],
  ["items by compare", ["a", "B"], { compare: byLocale }],
  ["mixed items by compare", [1, "2"], { compare: (a: number, b: number) => a - b }],
])("passes %s, and not their reverse", (_, items, options = {}) => {
  expect(items).toBeCorrectlySorted(options);
  expect([...items].reverse()).not.toBeCorrectlySorted(options);
});

it("allows equal neighbours unless strict", () => {
  expect([]).toBeCorrectlySorted({ strict: true });
  expect([1, 1]).toBeCorrectlySorted();
  expect([1, 1]).not.toBeCorrectlySorted({ strict: true });
});

it("agrees with sorting", () => {
  const property = fc.property(fc.array(fc.nat(3), { maxLength: 4 }), fc.boolean(), (items, descending) => {
    const sorted = items.toSorted((a, b) => (descending ? b - a : a - b));
    return beCorrectlySorted({ descending }).asymmetricMatch(items) === (String(sorted) === String(items));
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

it("gives the first pair out of order, and a short diff", () => {
  const items = Array.from({ length: 1000 }, (_, at) => at)
    .with(500, 0)
    .with(900, 0);
  const reason = reasonFrom(() => expect(items).toBeCorrectlySorted());
  expect(reason.split("\n")).toEqual([
    "Expected the items to be correctly sorted, but 499 at index 499 comes before 0 at index 500",
    ...["", "- Expected", "+ Received", "", "  Array [", "    497,", "    498,"],
    ...["-   0,", "    499,", "+   0,", "    501,", "    502,", "  ]"],
  ]);
});

it("words its options, a tie and the negated form", () => {
  expect(reasonFrom(() => expect(["a", "b"]).toBeCorrectlySorted({ by: "length", strict: true }))).toContain(
    'to be correctly sorted by "length" without ties, but "a" at index 0 ties with "b" at index 1',
  );
  expect(reasonFrom(() => expect(["b"]).not.toBeCorrectlySorted({ compare: byLocale, descending: true }))).toBe(
    'Expected ["b"] not to be correctly sorted with byLocale in descending order',
  );
});

it.each<[unknown, object, string]>([
  ["abc", {}, "received value must be an array or another iterable, and not a string"],
  [[1, NaN], {}, "the item at index 1 is NaN, which `<` cannot order"],
  [[undefined], {}, "the item at index 0 is undefined, which `<` cannot order"],
  [[new Date(NaN)], {}, "which `<` cannot order"],
  [[2, 1, "3"], {}, "the item at index 2 is a string, but the first is a number"],
  [[{ a: 1 }, {}], { by: "a" }, 'the item at index 1 has no key "a"'],
  [[{ a: 1 }], { by: "b", compare: () => 0 }, 'no item has the key "b"'],
  [[1, 2], { compare: () => true }, "The `compare` of toBeCorrectlySorted returned true for 1 and 2."],
  [[], { decending: true }, 'toBeCorrectlySorted has no option "decending". Did you mean "descending"?'],
  [[], { by: [] }, "needs a key, a dotted path, a function or a list of those as `by`, but got []."],
  [[], { strict: "yes" }, 'needs true or false as `strict`, but got "yes".'],
])("refuses %p with %p, with or without .not", (items, options, message) => {
  expect(() => expect(items).toBeCorrectlySorted(options)).toThrow(message);
  expect(() => expect(items).not.toBeCorrectlySorted(options)).toThrow(message);
});

it("refuses a second object of options", () => {
  // @ts-expect-error -- one is all that it takes
  expect(() => expect([1, 2]).toBeCorrectlySorted({}, { descending: true })).toThrow("takes 1 argument, but got 2.");
});

it.each([[""], [null], [["n", {}]]])("refuses %j as `by`", (by) => {
  expect(() => expect([]).toBeCorrectlySorted({ by: by as never })).toThrow("or a list of those as `by`");
});

it("refuses a `compare` that is no function, and an item that can have no key", () => {
  expect(() => expect([]).toBeCorrectlySorted({ compare: 1 as never })).toThrow("a function as `compare`");
  for (const item of [null, undefined]) {
    expect(() => expect([{ n: 1 }, item]).not.toBeCorrectlySorted({ by: "n" })).toThrow('index 1 has no key "n"');
  }
});

it("lets `compare` order a key that only some items have", () => {
  const missingLast = (a = Infinity, b = Infinity) => a - b;
  expect([]).toBeCorrectlySorted({ by: "n", compare: missingLast });
  expect([{ n: 1 }, {}]).toBeCorrectlySorted({ by: "n", compare: missingLast });
  expect([{}, { n: 1 }]).not.toBeCorrectlySorted({ by: "n", compare: missingLast });
});

describe("with an order for each key", () => {
  const by = ["team", { key: "score", descending: true, nulls: "last" }] as const;

  it("agrees with sorting, whatever the directions and the place of nulls", () => {
    const cell = fc.constantFrom(1, 2, null, undefined);
    const order = fc.record({ descending: fc.boolean(), nulls: fc.constantFrom("first" as const, "last" as const) });
    const property = fc.property(fc.array(fc.tuple(cell, cell), { maxLength: 3 }), order, order, (rows, whole, own) => {
      const rank = (value: number | null | undefined, { descending, nulls }: typeof own) =>
        value ? 5 + (descending ? -value : value) : nulls === "first" ? 0 : 9;
      const ranks = rows.map(([a, b]) => rank(a, whole) * 10 + rank(b, own));
      const isSorted = ranks.every((each, at) => each >= (ranks[at - 1] ?? 0));
      return beCorrectlySorted({ ...whole, by: [0, { key: 1, ...own }] }).asymmetricMatch(rows) === isSorted;
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });

  it("keeps nulls from `compare`, and takes a missing key for one", () => {
    expect([{ n: "a" }, { n: "B" }, { n: null }, {}]).toBeCorrectlySorted({
      by: { key: "n", compare: byLocale, nulls: "last" },
    });
    expect([null, undefined]).not.toBeCorrectlySorted({ nulls: "first", strict: true });
  });

  it("words each key", () => {
    expect(beCorrectlySorted({ by, nulls: "first" }).describe()).toBe(
      'be correctly sorted by "team", then "score" descending nulls last with nulls first',
    );
  });

  it.each<[unknown[], object, string]>([
    [
      [{ a: null, b: null }],
      { by: [{ key: "a", nulls: "last" }, "b"] },
      "is null, which `<` cannot order; pass `nulls`",
    ],
    [[null, 1, "a"], { nulls: "first" }, "is a string, but the first is a number"],
    [[{ a: 1 }], { by: "b", nulls: "last" }, 'no item has the key "b"'],
    [[], { nulls: true }, 'toBeCorrectlySorted needs "first" or "last" as `nulls`, but got true.'],
    [[], { by: { key: "a", desc: true } }, 'A key in the `by` of toBeCorrectlySorted has no option "desc".'],
    [[], { key: "a" }, 'toBeCorrectlySorted has no option "key". Write { by: "age" }.'],
    [[], { coerce: true }, 'has no option "coerce". To compare text as numbers, write { by: Number }'],
  ])("refuses %p with %p", (items, options, message) => {
    expect(() => expect(items).not.toBeCorrectlySorted(options)).toThrow(message);
  });
});
