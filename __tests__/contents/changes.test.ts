import { contentsOf } from "jest-behaves";
import { change } from "jest-behaves/matchers";
import { messageFrom } from "../support/messages";

const numbers = (length: number) => Array.from({ length }, (_, index) => index);
const long = "a".repeat(300);

// prettier-ignore
where<{ before: unknown; after: unknown; changes: string[] }>({
  "nothing": { before: [1], after: [1], changes: [] },
  "fields": { before: { a: { b: 1 }, c: 1 }, after: { a: { b: 2 }, d: undefined }, changes: [".c: 1 > nothing", ".d: nothing > undefined", ".a.b: 1 > 2"] },
  "an item at the end": { before: numbers(50), after: numbers(51), changes: ["[50]: nothing > 50"] },
  "an item at the start": { before: numbers(50), after: numbers(50).slice(1), changes: ["[0]: 0 > nothing"] },
  "an item among equal objects": { before: [{ a: 1 }, { a: 3 }], after: [{ a: 1 }, { a: 2 }, { a: 3 }], changes: ['[1]: nothing > {"a": 2}'] },
  "a map's entry": { before: new Map([["a", 1]]), after: new Map([["a", 1], ["b", 2]]), changes: ['.get("b"): nothing > 2'] },
  "a set's member": { before: new Set([1, 2, 3]), after: new Set([1, 5, 3]), changes: ["[1]: 2 > 5"] },
  "a byte": { before: Buffer.alloc(500), after: Buffer.alloc(500).fill(7, 400), changes: ["[400]: 0 > 7"] },
  "a long text": { before: `${long}b`, after: `${long}c`, changes: [`: "…${"a".repeat(30)}b" > "…${"a".repeat(30)}c"`] },
  "a class": { before: new (class Cat {})(), after: new (class Dog {})(), changes: [": an instance of Cat > an instance of Dog"] },
  "a promise": { before: [Promise.resolve()], after: [Promise.resolve()], changes: ["[0]: Promise {} > another Promise {}"] },
}).it("lists a change of", ({ before, after, changes }) => {
  const found = contentsOf(before).changes(contentsOf(after));
  expect(found.map((each) => `${each.path}: ${each.before} > ${each.after}`)).toEqual(changes);
});

describe("a failed change", () => {
  const items = () => numbers(50).map((id) => ({ id, name: `item ${id}` }));
  const failure = (value: unknown, alter: () => unknown) =>
    messageFrom(() => expect(alter).not.to(change(() => value)));

  it("shows where a large value changed", () => {
    const list = items();
    expect(failure(list, () => Object.assign(list[40] ?? {}, { name: "renamed" }))).toMatch(
      /but it changed\n\nvalue\[40\]\.name: from "item 40" to "renamed"$/,
    );
  });

  it("counts the places that it leaves out", () => {
    const list = items();
    expect(failure(list, () => list.forEach((item) => item.id++))).toMatch(
      /\nvalue\[9\]\.id: from 9 to 10\n… and 40 more$/,
    );
  });

  it("lists no places for a value that it shows whole", () => {
    const list = [1];
    expect(failure(list, () => list.push(2))).toMatch(/but it changed from \[1\] to \[1, 2\]$/);
  });
});
