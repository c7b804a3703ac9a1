import fs from "node:fs";
import path from "node:path";
import { framedLines } from "../support/messages";
import { Project } from "../support/project";
import type { Run } from "../support/report";

const REFUSALS = [
  ["anIterable, [1], [1]", "a function that makes the iterable, but got a list of 1"],
  ["anIterable, () => []", "a list of the items that it yields, but got undefined"],
  ["aComparator, [1, 2]", "a function that compares two values, but got a list of 2"],
  ["aComparator, () => 0, []", "a list of at least 2 samples in ascending order, but got an empty list"],
  ["aComparator, () => 0, [1]", "a list of at least 2 samples in ascending order, but got a list of 1"],
  ["aRoundTrip, null, [1]", "a function as encode, but got undefined"],
  ["aRoundTrip, { encode: String }, [1]", "a function as decode, but got undefined"],
  ["aRoundTrip, { encode: String, decode: String }, []", "a list of at least 1 sample, but got an empty list"],
  [
    "aRoundTrip, { encode: String, decode: String }, [1], () => {}",
    "no third argument but customize(...), but got a function",
  ],
  ["aKeyValueStore, new Map()", "a function that makes an empty store, but got an object"],
  ["aKeyValueStore, Object, []", "a list of at least 2 entries, but got an empty list"],
  ['aKeyValueStore, Object, ["a", 1]', "[key, value] as entries[0], but got a string"],
  ["aKeyValueStore, Object, [[1, 1], [1, 2]]", "entries with different keys, but got one key twice"],
  [
    "aKeyValueStore, Object, [[1, 1], [2, 1]]",
    "entries with at least 2 different values, but got the same value in all",
  ],
].map(([args = "", reason = ""], index) => ({ args, reason, file: `refusal${index}.test.js` }));

let run: Run;

beforeAll(() => {
  const load = 'Object.assign(globalThis, require("jest-behaves/shared"));';
  run = new Project({
    ...Object.fromEntries(REFUSALS.map(({ file, args }) => [file, `${load}\nitBehavesLike(${args});`])),
    "faulty.js": fs.readFileSync(path.join(__dirname, "fixtures/faulty.cjs")),
    "faults.test.js": `
      const shared = require("jest-behaves/shared");
      for (const [group, faults] of Object.entries(require("./faulty"))) {
        for (const [fault, args] of Object.entries(faults)) {
          describe(fault, () => {
            itBehavesLike(shared[group], ...args);
          });
        }
      }`,
    "names.test.js": `
      describe("ours first", () => {
        require("jest-behaves/shared");
        sharedExamples("an iterable", () => { it("is the user's", () => {}); });
        itBehavesLike("an iterable");
      });
      describe("ours last", () => {
        sharedExamples("an iterable", () => { it("is the user's", () => {}); });
        jest.resetModules();
        require("jest-behaves/shared");
        jest.resetModules();
        require("jest-behaves/shared");
        itBehavesLike("an iterable");
        itBehavesLike("a comparator", (a, b) => a - b, [1, 2]);
      });`,
  }).run();
});

const lawsOf = (fault: string, titles: string[]) =>
  titles.filter((title) => title.startsWith(`${fault} > `)).map((title) => title.split(" > ")[2]);

const failureOf = (fault: string) => run.failureOf(run.failed.find((title) => title.startsWith(`${fault} > `)) ?? "");

it.each([
  ["wraps around", "stays done once it has ended"],
  ["shares one cursor", "keeps its place while another loop starts"],
  ["returns nothing from return", "can be left early"],
  ["is emptied by a break", "can be left early"],
  ["rewinds its iterator", "goes on from its place when its iterator is looped over"],
  ["never ties", "returns zero for a sample and itself"],
  ["is never negative", "is negative for a sample and any later one"],
  ["is never positive", "is positive for a sample and any earlier one"],
  ["keeps state", "gives the same answer whatever it compared before"],
  ["sorts its arguments", "leaves the samples as they were"],
  ["loses a class", "keeps the class of each instance"],
  ["cannot encode what it decodes", "gives a value that makes the trip again"],
  ["consumes the encoding", "decodes one encoding twice"],
  ["reuses its buffer", "keeps earlier results intact through later calls"],
  ["reuses its result", "keeps earlier results intact through later calls"],
  ["changes the sample", "leaves the samples as they were"],
  ["wipes the sample", "leaves the samples as they were"],
  ["never replaces", "replaces the value of a key that is set again"],
  ["uncovers older values", "forgets a deleted key that was set twice"],
  ["splices at -1", "ignores the deletion of a key that it lacks"],
  ["keeps tombstones", "takes a key again after deleting it"],
  ["clears all but one", "forgets every key when cleared"],
  ["cannot clear nothing", "can be cleared when empty"],
  ["is closed by clear", "takes keys again after being cleared"],
])('what %s breaks only "%s"', (fault, law) => {
  expect(lawsOf(fault, run.failed)).toEqual([law]);
});

it.each([
  ["out of order", "yields its items in order, and no more"],
  ["one too many", "yields its items in order, and no more"],
  ["endless", "yields its items in order, and no more"],
  ["is used up", "starts again for a second loop, unless it is its own iterator"],
  ["returns a boolean", "returns a number, never NaN"],
  ["returns a bigint", "returns a number, never NaN"],
  ["subtracts infinities", "returns a number, never NaN"],
  ["is not transitive", "is negative for a sample and any later one"],
  ["loses a value", "decodes each sample from its encoding"],
  ["rejects", "decodes each sample from its encoding"],
  ["inherits keys", "starts with none of the keys"],
  ["overlooks falsy values", "holds each key that is set, and no other"],
  ["cuts keys short", "holds each key that is set, and no other"],
  ["never deletes", "forgets a deleted key, and no other"],
  ["deletes by prefix", "forgets a deleted key, and no other"],
])('what %s breaks "%s" first', (fault, law) => {
  expect(lawsOf(fault, run.failed)[0]).toBe(law);
});

it.each([
  ["adds what is read", "gains no key by being read"],
  ["takes what is read", "loses no key by being read"],
])('a store that %s breaks "%s"', (fault, law) => {
  expect(lawsOf(fault, run.failed)).toContain(law);
});

describe("a failure", () => {
  it.each([
    ["is async", "An iterable has a [Symbol.iterator] method, but make() gave an object without one."],
    ["has no next", "An iterator has a next method, but [Symbol.iterator]() gave a list of 3 without one."],
    ["gives bare values", "An iterator's next() returns { done, value }, but this one gave a number."],
    ["lacks methods", "make() gave an object that lacks these methods of a key-value store: get, set."],
    ["is not transitive", '[{"a": "rock", "b": "scissors", "returned": 1}]'],
    ["loses a value", "In step: samples[1]"],
    ["loses a class", "sample.points.0 went in as Point and came back as Object"],
    ["loses private state", "sample[0].cents went in as 5 and came back as 0"],
    ["zeroes the bytes", "In step: samples[0]"],
    ["is given a Blob", "aRoundTrip cannot compare the sample: sample.files[0] is a Blob, which does not show"],
    ["is given a WeakMap", "aRoundTrip cannot compare the sample: sample is a WeakMap, which cannot list"],
    ["overlooks falsy values", '"key": "key2"'],
  ])("of what %s says what is wrong", (fault, text) => {
    expect(failureOf(fault)).toContain(text);
  });

  it("points at the user's code, never at the group's", () => {
    const { printed } = run.file("faults.test.js");
    const inTestFile = framedLines(printed).filter((line) => !line.includes("Promise.reject"));
    expect(new Set(inTestFile)).toEqual(new Set(["5 | itBehavesLike(shared[group], ...args);"]));
    expect(printed).not.toContain("jest-behaves/build");
  });
});

it.each(REFUSALS)("itBehavesLike($args) is refused", ({ args, reason, file }) => {
  const [group] = args.split(",");
  const { printed } = run.file(file);
  expect(printed).toContain(`${group} needs ${reason}.\n    Write itBehavesLike(${group}, `);
  expect(framedLines(printed)).toEqual([`2 | itBehavesLike(${args});`]);
});

it("leaves a name to the user's group, and loads twice", () => {
  expect(run.file("names.test.js").printed).toBe("");
  expect(run.passed).toEqual(
    expect.arrayContaining([
      "ours first > behaves like an iterable > is the user's",
      "ours last > behaves like an iterable > is the user's",
      "ours last > behaves like a comparator > returns a number, never NaN",
    ]),
  );
});

it("titles each group by its name", () => {
  const titles = run.failed.map((title) => title.split(" > ")[1]);
  const names = ["an iterable", "a comparator", "a round trip", "a key-value store"];
  expect([...new Set(titles)]).toEqual(names.map((name) => `behaves like ${name}`));
});
