import { matchers, not } from "jest-behaves";
import { followSpec, type SpecRow } from "jest-behaves/matchers";
import { fileWith } from "../../support/files";
import { messageFrom, rejectionFrom } from "../../support/messages";

const double = (n: number) => n * 2;
const wrongRows = (message: string) => Array.from(message.matchAll(/^Row (\d+)/gm), ([, number]) => Number(number));

it("shows the first 20 wrong rows, and counts the rest", () => {
  const rows = Array.from({ length: 1030 }, (_, n) => ({ input: [n], output: n < 5 ? n * 2 : -1 }));
  const message = messageFrom(() => expect(double).toFollowSpec(rows));
  expect(message).toContain("Expected the function to follow its spec, but 1,025 of 1,030 rows are wrong\n");
  expect(wrongRows(message)).toEqual(Array.from({ length: 20 }, (_, at) => at + 6));
  expect(message).toMatch(/\n\n… and 1,005 more wrong rows$/);
});

it("takes a table, with its marks, names and lazy cells", () => {
  const table = where(
    ["input", "output", "throws", "$skip", "$name"],
    [
      [[lazy(() => 2)], lazy(() => 4), undefined, false, undefined],
      [[1n], undefined, TypeError, false, undefined],
      // eslint-disable-next-line jest-behaves/no-disabled-tests -- the mark is what is tested
      [[1], 0, undefined, true, undefined],
      [[3], 7, undefined, false, "three"],
    ],
  );
  expect(messageFrom(() => expect(double).toFollowSpec(table))).toMatch(
    /1 of 3 rows is wrong \(1 skipped\)\n\nRow 4 \(.*\) three\n {2}Input: \[3\]\n {2}Expected: 7\n {2}Returned: 6$/,
  );
});

it("runs only the rows marked $only, and wants those marked $failing to fail", () => {
  expect(double).toFollowSpec([
    // eslint-disable-next-line jest-behaves/no-focused-tests -- the mark is what is tested
    { input: [1], output: 2, $only: true },
    { input: [1], output: 0 },
  ]);
  expect(double).toFollowSpec([{ input: [1], output: 0, $failing: true }]);
  expect(() => expect(double).toFollowSpec([{ input: [1], output: 2, $failing: true }])).toThrow(
    "It is marked $failing, but it passed. Remove the mark.",
  );
  const refused = [{ input: [1], output: matchers.haveLength(1), $failing: true }];
  expect(() => expect(double).toFollowSpec(refused)).toThrow("Matcher error");
});

describe("repeat", () => {
  it("checks every call", () => {
    let calls = 0;
    const flaky = () => ++calls !== 5;
    expect(flaky).toFollowSpec([{ input: [], output: true }], { repeat: 3 });
    expect(calls).toBe(3);
    expect(() => expect(flaky).toFollowSpec([{ input: [], output: true }], { repeat: 3 })).toThrow("Call 2 of 3\n");
  });

  it("gives each call the input as it was written", () => {
    expect((list: number[]) => list.pop()).toFollowSpec([{ input: [[1, 2], 0], output: 2 }], { repeat: 3 });
  });
});

where<{ row: (list: number[]) => SpecRow }>({
  itself: { row: (list) => ({ input: [{ list }, list], output: { list } }) },
  "inside an argument": { row: (list) => ({ input: [{ list }], output: { list } }) },
  "inside a map": { row: (list) => ({ input: [new Map([["list", list]])], output: { list } }) },
  "as an option": { row: (list) => ({ input: [1, { list }], outputIn: [{ list }] }) },
}).it("does not let an output follow a change to an object of the input", ({ row }) => {
  const list = [2, 1];
  expect(() => ({ list })).toFollowSpec([row(list)]);
  expect(() => expect(() => ({ list: list.sort() })).toFollowSpec([row(list)])).toThrow("1 of 1 row is wrong");
});

it("awaits an async function, one row after the other", async () => {
  let running = 0;
  const slow = async (n: number) => {
    expect(++running).toBe(1);
    await Promise.resolve();
    running--;
    if (n < 0) throw new RangeError("negative");
    return n;
  };
  const rows = [
    { input: [1], output: 1 },
    { input: [-1], throws: RangeError },
  ];
  await expect(slow).toFollowSpec(rows, { repeat: 2 });
  const more = [{ input: [-1], output: 1 }, ...rows, { input: [2], throws: Error }];
  expect(wrongRows(await rejectionFrom(() => expect(slow).toFollowSpec(more)))).toEqual([1, 4]);
});

it("is a value that nests, composes and is reused", () => {
  const doubles = followSpec([{ input: [2], output: 4 }]);
  expect(doubles.describe()).toBe("follow a spec of 1 row");
  expect(() => expect({ f: Math.abs }).toEqual({ f: doubles })).toThrow("f: Expected the function to follow its spec");
  expect({ f: double }).toEqual({ f: doubles.and(expect.any(Function)) });
  expect(() => expect({ f: 4 }).toEqual({ f: doubles })).toThrow("received value must be a function");
});

// prettier-ignore
where(["spec", "message"], [
  [[], "toFollowSpec got no rows, so nothing would be checked."],
  [{}, "toFollowSpec needs a list of rows or a table, but got {}."],
  [[[1, 2]], "is [1, 2], but must be an object such as { input: [1], output: 2 }."],
  [[{ input: [1], ouput: 2 }], 'has the key "ouput", which toFollowSpec does not know. Did you mean "output"?'],
  [[{ input: [1] }], 'has no expectation, so it checks nothing. Add one of "output", "throws", "outputIn", "outputType", "outputRange".'],
  [[{ input: [1], throws: undefined, outputIn: undefined }], "has no expectation, so it checks nothing."],
  [[{ output: 2 }], "has no input. List the arguments, or write input: [] for none."],
  [[{ input: 1, output: 2 }], "has 1 as its input. Use a list of the arguments"],
  [[{ input: [], throws: "" }], 'has "" as its throws.'],
  [[{ input: [], throws: " " }], 'has " " as its throws.'],
  [[{ input: [], throws: () => true }], "as its throws. Use a class"],
  [where([{ input: [], throws: Error, output: 1 }]), "has both throws and output"],
  [[{ input: [], throws: true }], "has true as its throws."],
  [[{ input: [], throws: Error, output: 1 }], "has both throws and output"],
  [[{ input: [], outputType: "number", maxDelta: 1 }], "has a maxDelta, but no number as its output"],
  [[{ input: [], output: 1, maxDelta: -1 }], "has -1 as its maxDelta."],
  [[{ input: [], output: 1, maxDelta: Infinity }], "has Infinity as its maxDelta."],
  [[{ input: [], output: 1, maxDelta: lazy(() => NaN) }], "has NaN as its maxDelta."],
  [[{ input: [], outputIn: [] }], "has [] as its outputIn."],
  [[{ input: [], outputType: "numbr" }], 'has "numbr" as its outputType.'],
  [[{ input: [], outputRange: [3, 0] }], "has [3, 0] as its outputRange."],
  [[{ input: [], outputRange: [0, 1, 2] }], "has [0, 1, 2] as its outputRange."],
  [[{ input: [], output: 1, $skip: true }], "Every row of toFollowSpec has $skip"],
  [[{ input: [], output: 1, $skp: true }], 'Did you mean "$skip"?'],
]).it("refuses: :message", ({ spec, message }) => {
  expect(() => expect(double).toFollowSpec(spec as never)).toThrow(message);
  
});

it("refuses negation, a value that is no function, and a bad option", () => {
  const rows = [{ input: [1], output: 0 }];
  expect(() => expect(double).not.toFollowSpec(rows)).toThrow("toFollowSpec cannot be negated");
  expect(() => expect(double).to(not(followSpec(rows)))).toThrow("toFollowSpec cannot be negated");
  expect(() => expect(2).toFollowSpec(rows)).toThrow("received value must be a function");
  for (const repeat of [0, 1.5, NaN]) {
    expect(() => expect(double).toFollowSpec(rows, { repeat })).toThrow("a whole number that is 1 or more");
  }
  expect(() => expect(double).toFollowSpec(rows, { repaet: 2 } as never)).toThrow('Did you mean "repeat"?');
});

it("reads a handle among other arguments, and gives each call its own copy of a file's row", () => {
  expect(Math.max).toFollowSpec([{ input: [1, lazy(() => 2)], output: 2 }]);
  const spec = where.file(fileWith("a.yaml", "- { input: [[1, 2]], output: 2 }"));
  expect((list: number[]) => list.pop()).to(followSpec(spec).and(followSpec(spec)));
});

it("refuses a row that lost a claim to `fields`, and none that lost a note", () => {
  const spec = (extra: string) =>
    where.file(fileWith("a.yaml", `- { input: [1], output: 2, ${extra} }`), { fields: ["input", "output"] });
  expect(double).toFollowSpec(spec("note: easy"));
  expect(() => expect(double).toFollowSpec(spec("outputType: string"))).toThrow(
    /^Row 1 \(.*a\.yaml:1\) claims outputType, but `fields` leaves that out, so it would not be checked\./,
  );
});
