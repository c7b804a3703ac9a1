import { contentsOf, defineMatcher } from "jest-behaves";
import { change } from "jest-behaves/matchers";
import { fileWith } from "../support/files";
import { messageFrom } from "../support/messages";

type Node = Record<string, unknown>;

const LINKS: Record<string, (node: Node, all: Node[]) => unknown> = {
  fields: (node, all) => Object.assign(node, all),
  arrays: (node, all) => (node.peers = [...all]),
  sets: (node, all) => (node.peers = new Set(all)),
  toJSON: (node, all) => Object.assign(node, { all, toJSON: () => ({ peers: [...all] }) }),
};

/** Objects that all point at each other. */
function graph(link = "fields", size = 40) {
  const all = Array.from({ length: size }, (): Node => ({}));
  all.forEach((node, id) => (LINKS[link]?.(node, all), (node.id = id)));
  return all as [Node, ...Node[]];
}

function chain(length: number) {
  const last: Node = { id: 0 };
  let first = last;
  for (let made = 1; made < length; made++) first = { next: first };
  return { first, last };
}

const store = (value: unknown, content?: string) => expect(value).toMatchGoldenFile(fileWith("g.txt", content));

describe.each(Object.keys(LINKS))("objects that all point at each other through %s", (link) => {
  it("are refused by a golden file, with advice", () => {
    expect(messageFrom(() => store(graph(link)[0], "old"))).toMatch(
      /^toMatchGoldenFile cannot store the value: it is too large to print\..* add a snapshot serializer for it\.$/,
    );
  });

  it("show where they changed", () => {
    const all = graph(link);
    expect(() => undefined).not.to(change(() => all[0]));
    const alter = () => Object.assign(all[39] ?? {}, { id: "new" });
    expect(messageFrom(() => expect(alter).not.to(change(() => all[0])))).toMatch(/\]\.id: from 39 to "new"$/);
  });

  it("get no diff in a failure", () => {
    const resemble = defineMatcher.value("resemble", (expected: unknown) => ({
      match: () => false,
      diff: (actual) => ({ expected, actual }),
    }));
    expect(messageFrom(() => expect(graph(link)[0]).to(resemble(graph(link)[1])))).toContain(
      "No diff is shown: the values are too deep, or too many of their objects point at each other.",
    );
  });
});

it("gives up on pairing the members of tangled sets", () => {
  const [one, other] = [graph("sets"), graph("sets")];
  Object.assign(other[39] ?? {}, { id: "new" });
  expect(() => contentsOf(one[0]).differences(contentsOf(other[0]))).toThrow("The values cannot be compared");
});

it("follows a chain that is longer than the call stack is deep, and refuses to print it", () => {
  const { first, last } = chain(30_000);
  expect(() => (last.id = 1)).to(change(() => first));
  expect(contentsOf(first).differences(contentsOf(chain(30_000).first))).toHaveLength(1);
  expect(() => store(first)).toThrow("too large to print");
});

it("matches a stored file that is past the limit", () => {
  const row = new Array(1000).fill(0);
  const printedRow = `  Array [\n${"    0,\n".repeat(1000)}  ],\n`;
  store(new Array(1100).fill(row), `Array [\n${printedRow.repeat(1100)}]\n`);
  expect(() => store(new Array(1100).fill(row))).toThrow("too large to print");
});

it("refuses an endless iterable, and getters without end", () => {
  class Naturals {
    *[Symbol.iterator]() {
      for (let n = 0; ; n++) yield n;
    }
  }
  const endless = (): object => ({
    get next() {
      return endless();
    },
  });
  expect(() => contentsOf(new Naturals())).toThrow("an iterable of more than 5,000,000 items");
  expect(() => store(new Naturals())).toThrow("an iterable of more than 5,000,000 items");
  expect(() => contentsOf(endless())).toThrow("The value's getters give more than 500,000 objects.");
});
